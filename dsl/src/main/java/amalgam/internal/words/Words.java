package amalgam.internal.words;

import java.util.List;

/** Lists the classes that declare words. */
public final class Words {
    /** In the order of the reference. */
    public static final List<Class<?>> CHAPTERS = List.of(
            ValueWords.class,
            BuilderWords.class,
            LocationWords.class,
            SolidWords.class,
            HoleWords.class,
            HardwareWords.class,
            GearWords.class,
            FaceWords.class,
            TextWords.class,
            CurveWords.class,
            ArcWords.class,
            TangentWords.class,
            SelectorWords.class,
            FormingWords.class,
            FreeFormWords.class,
            SurfaceWords.class,
            SketchingWords.class,
            EditingWords.class,
            SheetMetalWords.class,
            AssemblyWords.class,
            MaterialWords.class,
            ImportWords.class);

    private Words() {}
}
