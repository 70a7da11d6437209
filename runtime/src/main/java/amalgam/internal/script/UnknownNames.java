package amalgam.internal.script;

import amalgam.internal.binding.WordDefinition;
import amalgam.internal.words.Constants;
import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.AnnotatedNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.DynamicVariable;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MapExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.PropertyExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.control.ResolveVisitor;
import org.codehaus.groovy.control.SourceUnit;

/** Finds the words, options and variables of a parsed script that no run could find. In doubt it says nothing. */
final class UnknownNames extends ClassCodeVisitorSupport {
    /** Each costs a search for the nearest name. */
    private static final int MAX_REPORTED = 100;

    private final ModuleNode module;
    private final String text;
    private final BiConsumer<Expression, Hint> report;
    private final List<VariableExpression> undeclared = new ArrayList<>();
    private final List<MethodCallExpression> calls = new ArrayList<>();

    /** Imports, classes, methods, and the variables that are set with no def. */
    private final Set<String> own = new HashSet<>();

    private final List<String> methods = new ArrayList<>();

    /** Whether bare names may belong to another object, as in {@code shape.with { }}. */
    private boolean delegating;

    UnknownNames(ModuleNode module, String text, BiConsumer<Expression, Hint> report) {
        this.module = module;
        this.text = text;
        this.report = report;
    }

    void check() {
        module.getImports().forEach(imported -> own.add(imported.getAlias()));
        own.addAll(module.getStaticImports().keySet());
        for (ClassNode type : module.getClasses()) {
            own.add(type.getNameWithoutPackage().replaceAll(".*\\$", ""));
            type.getMethods().stream()
                    .filter(method -> method.getLineNumber() > 0 && !method.isScriptBody())
                    .map(MethodNode::getName)
                    .forEach(methods::add);
            delegating = !type.isScript() && mayInherit(type);
            visitClass(type);
        }
        own.addAll(methods);
        calls.stream().filter(call -> !own.contains(call.getMethodAsString())).forEach(this::checkOptions);
        if (StaticCheck.addsNames(text) || !module.getStaticStarImports().isEmpty()) {
            return;
        }
        calls.stream()
                .filter(call -> !isMethod(call.getMethodAsString()))
                .limit(MAX_REPORTED)
                .forEach(
                        call -> report.accept(call.getMethod(), Diagnostics.noWord(call.getMethodAsString(), methods)));
        undeclared.stream()
                .filter(variable -> !isVariable(variable.getName()))
                .limit(MAX_REPORTED)
                .forEach(variable -> report.accept(variable, Diagnostics.noVariable(variable.getName(), text)));
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return module.getContext();
    }

    @Override
    public void visitAnnotations(AnnotatedNode node) {
        // What an annotation holds is not the script's code.
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        String name = call.getMethodAsString();
        if (call.isImplicitThis()
                && name != null
                && !delegating
                && call.getMethod().getLineNumber() > 0) {
            calls.add(call);
        }
        call.getObjectExpression().visit(this);
        boolean outer = delegating;
        delegating |= "with".equals(name) || "tap".equals(name) || "identity".equals(name);
        call.getArguments().visit(this);
        delegating = outer;
    }

    @Override
    public void visitBinaryExpression(BinaryExpression binary) {
        if (!(binary instanceof DeclarationExpression)
                && "=".equals(binary.getOperation().getText())) {
            Expression target = binary.getLeftExpression();
            (target instanceof TupleExpression several ? several.getExpressions() : List.of(target))
                    .forEach(each -> own.add(each.getText().replaceFirst("^this\\.", "")));
        }
        super.visitBinaryExpression(binary);
    }

    @Override
    public void visitDeclarationExpression(DeclarationExpression declaration) {
        // With @Field, methods see it too.
        if (!declaration.getAnnotations().isEmpty() || declaration.getRightExpression() instanceof ClosureExpression) {
            own.add(declaration.getLeftExpression().getText());
        }
        super.visitDeclarationExpression(declaration);
    }

    @Override
    public void visitPropertyExpression(PropertyExpression property) {
        if (!property.getText().matches("(java|javax|groovy|org|com|amalgam)(\\.\\w+)+")) {
            super.visitPropertyExpression(property);
        }
    }

    @Override
    public void visitVariableExpression(VariableExpression variable) {
        if (variable.getAccessedVariable() instanceof DynamicVariable && !delegating && variable.getLineNumber() > 0) {
            undeclared.add(variable);
        }
    }

    /** What a superclass, an annotation or an outer class gives is not looked up. */
    private static boolean mayInherit(ClassNode type) {
        return !ClassHelper.isObjectType(type.getUnresolvedSuperClass())
                || type.getInterfaces().length > 0
                || !type.getAnnotations().isEmpty()
                || type.getOuterClass() != null;
    }

    private void checkOptions(MethodCallExpression call) {
        WordDefinition word = Language.WORDS.find(call.getMethodAsString()).orElse(null);
        if (word != null
                && call.getArguments() instanceof TupleExpression arguments
                && !arguments.getExpressions().isEmpty()
                && arguments.getExpression(0) instanceof MapExpression named) {
            named.getMapEntryExpressions().stream()
                    .map(entry -> entry.getKeyExpression())
                    .filter(key -> key instanceof ConstantExpression && !word.takes(key.getText()))
                    .forEach(key -> report.accept(
                            key,
                            new Hint(
                                    word.refusal(key.getText()),
                                    word.nearestOption(key.getText()).orElse(null))));
        }
    }

    private boolean isMethod(String name) {
        return own.contains(name)
                || Language.WORDS.names().contains(name)
                || "sleep".equals(name)
                || Stream.of(PartScript.class, Closure.class, Math.class)
                        .anyMatch(type -> StaticCheck.methodsOf(type).contains(name));
    }

    private boolean isVariable(String name) {
        return own.contains(name)
                || Stream.of(Constants.class, Math.class, PartScript.class, Closure.class)
                        .anyMatch(type -> StaticCheck.hasProperty(type, name))
                || isClass(name);
    }

    /** Looks for the class's file, so that nothing is loaded. */
    private boolean isClass(String name) {
        return ClassHelper.isPrimitiveType(ClassHelper.make(name))
                || Constants.importedTypes().stream()
                        .anyMatch(type -> type.getSimpleName().equals(name))
                || Stream.of(
                                Stream.of(ResolveVisitor.DEFAULT_IMPORTS),
                                Stream.of("java.math."),
                                module.getStarImports().stream().map(imported -> imported.getPackageName()))
                        .flatMap(packages -> packages)
                        .anyMatch(prefix ->
                                ClassLoader.getSystemResource(prefix.replace('.', '/') + name + ".class") != null);
    }
}
