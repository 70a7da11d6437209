package amalgam.internal.script;

import groovyjarjarasm.asm.ClassReader;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.codehaus.groovy.ast.AnnotatedNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.DynamicVariable;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.expr.AttributeExpression;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.MethodPointerExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.syntax.Types;

/**
 * Finds what might let a script read files, the environment, the clock or chance with no record of it. Whatever is not
 * known to be harmless counts: see {@link PureValues}. It guards against stale exports, and is no sandbox.
 *
 * <p>It looks at what the compiler generates, not at what the script says, so that no syntax can hide anything. Classes
 * come from the constant pool of the bytecode. Names come from each class's tree as it was when its code was generated,
 * by when default arguments, initializers and closures have all become ordinary methods.
 */
final class OutsideReads extends ClassCodeVisitorSupport {
    private static final int CONSTANT_CLASS = 7;

    /** Generated methods that start the script, or pass a name from an inner class to its outer one. */
    private static final Pattern FORWARDERS =
            Pattern.compile("main|(\\$static_)?(method|property)Missing|this\\$dist\\$.*");

    private final Set<String> found = new TreeSet<>();

    /** The classes, annotations and names that count; empty if the script is repeatable. */
    Set<String> found() {
        return found;
    }

    /** Checks the classes that a script's bytecode, by class name, refers to. */
    void visitBytecode(Map<String, byte[]> bytecode) {
        for (byte[] bytes : bytecode.values()) {
            ClassReader reader = new ClassReader(bytes);
            char[] buffer = new char[reader.getMaxStringLength()];
            for (int i = 1; i < reader.getItemCount(); i++) {
                // The slot after a long or a double has no offset.
                int offset = reader.getItem(i);
                if (offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS) {
                    String name = elementType(reader.readUTF8(offset, buffer));
                    if (!bytecode.containsKey(name) && !PureValues.allowsClass(name)) {
                        found.add(name);
                    }
                }
            }
        }
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return null;
    }

    /** An annotation can run code while compiling. Those that the compiler adds have no line. */
    @Override
    public void visitAnnotations(AnnotatedNode node) {
        node.getAnnotations().stream()
                .filter(annotation -> annotation.getLineNumber() > 0)
                .map(annotation -> annotation.getClassNode().getName())
                .filter(name -> !PureValues.allowsAnnotation(name))
                .forEach(name -> found.add("@" + name));
    }

    @Override
    public void visitMethod(MethodNode method) {
        if (method.getLineNumber() > 0 || !FORWARDERS.matcher(method.getName()).matches()) {
            super.visitMethod(method);
        }
    }

    @Override
    public void visitVariableExpression(VariableExpression variable) {
        if (variable.getAccessedVariable() instanceof DynamicVariable) {
            check(variable.getName());
        }
        super.visitVariableExpression(variable);
    }

    @Override
    public void visitStaticMethodCallExpression(StaticMethodCallExpression call) {
        check(call.getMethod());
        super.visitStaticMethodCallExpression(call);
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        check(call.getMethod());
        super.visitMethodCallExpression(call);
    }

    @Override
    public void visitMethodPointerExpression(MethodPointerExpression pointer) {
        check(pointer.getMethodName());
        super.visitMethodPointerExpression(pointer);
    }

    @Override
    public void visitPropertyExpression(PropertyExpression property) {
        check(property.getProperty());
        super.visitPropertyExpression(property);
    }

    @Override
    public void visitAttributeExpression(AttributeExpression attribute) {
        check(attribute.getProperty());
        super.visitAttributeExpression(attribute);
    }

    /** {@code value['name']} reads a property too. */
    @Override
    public void visitBinaryExpression(BinaryExpression binary) {
        if (binary.getOperation().getType() == Types.LEFT_SQUARE_BRACKET
                && binary.getRightExpression() instanceof ConstantExpression key) {
            check(key);
        }
        super.visitBinaryExpression(binary);
    }

    private void check(Expression name) {
        if (name instanceof ConstantExpression constant) {
            check(constant.getText());
        } else {
            found.add("a computed name");
        }
    }

    private void check(String name) {
        if (PureValues.isEscape(name)) {
            found.add(name);
        }
    }

    /** From the constant pool's form, such as {@code [Ljava/io/File;}. An array of primitives counts as an object. */
    private static String elementType(String internalName) {
        String element = internalName.substring(internalName.lastIndexOf('[') + 1);
        if (internalName.startsWith("[")) {
            element = element.length() == 1 ? "java/lang/Object" : element.substring(1, element.length() - 1);
        }
        return element.replace('/', '.');
    }
}
