package amalgam.internal.kernel;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;

/** Loads our native libraries: from the installed host where there is one, else from the class path. */
public final class NativeLibrary {
    private NativeLibrary() {}

    public static void load(String name) {
        String file = System.mapLibraryName("amalgam_" + name);
        String home = System.getProperty("amalgam.home");
        try {
            File library = home == null
                    ? Loader.cacheResource(NativeLibrary.class, "native/" + file)
                    : new File(home, "native/" + file);
            // Loading would initialize this under a lock that, in Java 17, other threads' start-up can deadlock with.
            Pointer.maxBytes();
            System.load(library.getAbsolutePath());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot unpack " + file, e);
        } catch (UnsatisfiedLinkError e) {
            throw (UnsatisfiedLinkError) new UnsatisfiedLinkError(e.getMessage() + "; " + remedyFor(e)).initCause(e);
        }
    }

    private static String remedyFor(UnsatisfiedLinkError failure) {
        return String.valueOf(failure.getMessage()).contains("libstdc++")
                ? "OpenCASCADE needs a newer C++ library than Java loaded, so put the folder kernel/target/libstdc++"
                        + " of Amalgam's checkout on LD_LIBRARY_PATH"
                : "if OpenCASCADE has moved or changed since Amalgam was built, build Amalgam again";
    }
}
