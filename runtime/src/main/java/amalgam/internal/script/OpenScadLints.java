package amalgam.internal.script;

import amalgam.error.SourceLine;
import amalgam.internal.binding.FamiliarNames;
import amalgam.internal.support.Evaluation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.BlockStatement;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.control.SourceUnit;

/** Warns of lines of OpenSCAD that are valid Groovy too, where they mean something else. */
final class OpenScadLints extends ClassCodeVisitorSupport {
    static final String MODULE =
            "this looks like OpenSCAD; write a method that returns its result: def name(size) { box(size) }";

    private static final Set<String> SOLIDS = Set.of("box", "cylinder", "cone", "sphere");
    private static final Set<String> TAKE_CHILDREN = Set.of("hull", "mirror", "scale", "offset");
    private static final Set<String> TRIGONOMETRY = Set.of("sin", "cos", "tan");

    private final SourceUnit source;
    private final String file;
    private final ClassNode owner;

    OpenScadLints(SourceUnit source, String file, ClassNode owner) {
        this.source = source;
        this.file = file;
        this.owner = owner;
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    /** Solids that stand one after another at the top of a script are not joined. */
    @Override
    public void visitMethod(MethodNode method) {
        if (method.isScriptBody() && method.getCode() instanceof BlockStatement body) {
            List<Statement> statements = body.getStatements();
            for (Statement statement : statements.subList(0, Math.max(0, statements.size() - 1))) {
                if (statement instanceof ExpressionStatement plain
                        && plain.getExpression() instanceof MethodCallExpression call
                        && isBare(call, SOLIDS)) {
                    warn(
                            "this " + call.getMethodAsString()
                                    + " is not used, since a script gives only its last value;"
                                    + " join shapes with +, or put them in part { }",
                            call);
                }
            }
        }
        super.visitMethod(method);
    }

    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        List<Expression> arguments = arguments(call.getArguments());
        if (isBare(call, Set.of("module")) && arguments.stream().anyMatch(MethodCallExpression.class::isInstance)) {
            warn(MODULE, call);
        } else if (isBare(call, TAKE_CHILDREN) && arguments.stream().anyMatch(ClosureExpression.class::isInstance)) {
            warn(call.getMethodAsString() + " takes no block of children; give it the shapes as arguments", call);
        } else if (isBare(call, Language.WORDS.names())) {
            arguments.stream()
                    .flatMap(argument -> assigned(argument).stream())
                    .findFirst()
                    .ifPresent(name -> warn(
                            name + " = ... only sets a variable, and " + call.getMethodAsString()
                                    + " takes its value by its place; to name an argument, use a colon: "
                                    + Language.WORDS
                                            .find(call.getMethodAsString())
                                            .orElseThrow()
                                            .signature(),
                            call));
        }
        super.visitMethodCallExpression(call);
    }

    /** Nobody means a whole number of radians above one turn. */
    @Override
    public void visitStaticMethodCallExpression(StaticMethodCallExpression call) {
        if (TRIGONOMETRY.contains(call.getMethod())
                && arguments(call.getArguments()).stream()
                        .anyMatch(argument -> argument instanceof ConstantExpression constant
                                && constant.getValue() instanceof Integer angle
                                && Math.abs(angle) > 2 * Math.PI)) {
            warn(
                    call.getMethod() + " takes radians; for degrees write " + call.getMethod() + "(toRadians(angle))",
                    call);
        }
        super.visitStaticMethodCallExpression(call);
    }

    @Override
    public void visitExpressionStatement(ExpressionStatement statement) {
        assigned(statement.getExpression())
                .filter(Set.of("$fn", "$fa", "$fs")::contains)
                .ifPresent(name -> warn(name + " has no effect: " + FamiliarNames.NO_FACETS, statement));
        super.visitExpressionStatement(statement);
    }

    private boolean isBare(MethodCallExpression call, Set<String> names) {
        String name = String.valueOf(call.getMethodAsString());
        return call.isImplicitThis()
                && names.contains(name)
                && owner.getMethods(name).isEmpty();
    }

    private static List<Expression> arguments(Expression given) {
        return given instanceof TupleExpression tuple ? tuple.getExpressions() : List.of(given);
    }

    private static Optional<String> assigned(Expression expression) {
        return expression instanceof BinaryExpression binary
                        && !(binary instanceof DeclarationExpression)
                        && "=".equals(binary.getOperation().getText())
                        && binary.getLeftExpression() instanceof VariableExpression variable
                ? Optional.of(variable.getName())
                : Optional.empty();
    }

    private void warn(String message, ASTNode node) {
        Evaluation.current().warn(message, new SourceLine(file, Math.max(0, node.getLineNumber())));
    }
}
