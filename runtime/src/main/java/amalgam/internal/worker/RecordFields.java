package amalgam.internal.worker;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;

/**
 * What a record is sent as. Java's own way to deserialize records generates code for each kind, which costs a short run
 * more than all its messages do.
 */
final class RecordFields implements Serializable {
    private static final long serialVersionUID = 1;

    private final String type;
    private final Object[] values;

    private RecordFields(Object record) throws ReflectiveOperationException {
        RecordComponent[] components = record.getClass().getRecordComponents();
        type = record.getClass().getName();
        values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            Field field = record.getClass().getDeclaredField(components[i].getName());
            field.setAccessible(true);
            values[i] = field.get(record);
        }
    }

    static ObjectOutputStream writer(OutputStream out) throws IOException {
        return new ObjectOutputStream(out) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) throws IOException {
                try {
                    return object instanceof Record && object instanceof Serializable
                            ? new RecordFields(object)
                            : object;
                } catch (ReflectiveOperationException e) {
                    throw invalid(e);
                }
            }
        };
    }

    private Object readResolve() throws InvalidObjectException {
        try {
            Class<?> record = Class.forName(type);
            Constructor<?> canonical = record.getDeclaredConstructor(Stream.of(record.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw invalid(e);
        }
    }

    private static InvalidObjectException invalid(ReflectiveOperationException cause) {
        return (InvalidObjectException) new InvalidObjectException(cause.toString()).initCause(cause);
    }
}
