package amalgam.internal.script;

import amalgam.error.SourceLine;
import amalgam.internal.support.Evaluation;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.MethodPointerExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.BlockStatement;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.control.SourceUnit;

/** Warns of lines that are valid Groovy, but that do not do what they would in other CAD languages. */
final class ScriptLints extends ClassCodeVisitorSupport {
    private static final Set<String> COPYING = Set.of(
            "moved", "rotated", "mirrored", "scaled", "trimmed", "named", "colored", "withMaterial", "posed", "bought");
    private static final Set<String> PLACING =
            Set.of("workplanes", "locations", "gridLocations", "hexLocations", "polarLocations");
    private static final Set<String> BUILDING = Set.of("part", "sketch", "curve", "assembly");

    private static final Set<String> BOUGHT = Set.of(
            "screw",
            "nut",
            "washer",
            "insert",
            "bearing",
            "linearBearing",
            "stepper",
            "rod",
            "threadedRod",
            "extrusion",
            "rail",
            "carriage",
            "leadNut",
            "pulley",
            "magnet");

    /** What the script has assigned to so far; a closure there takes the place of a word. */
    private final Set<String> assigned = new HashSet<>();

    private final SourceUnit source;
    private final String file;

    ScriptLints(SourceUnit source, String file) {
        this.source = source;
        this.file = file;
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    @Override
    public void visitBlockStatement(BlockStatement block) {
        List<Statement> statements = block.getStatements();
        statements.stream().limit(Math.max(0, statements.size() - 1)).forEach(this::discarded);
        super.visitBlockStatement(block);
    }

    /** A builder has no use for the value of its last line either. */
    @Override
    public void visitMethodCallExpression(MethodCallExpression call) {
        if (isWord(call, BUILDING)) {
            lastLine(call).ifPresent(this::discarded);
        }
        super.visitMethodCallExpression(call);
    }

    @Override
    public void visitBinaryExpression(BinaryExpression binary) {
        if ("=".equals(binary.getOperation().getText())) {
            assigned.add(binary.getLeftExpression().getText());
        }
        if ("^".equals(binary.getOperation().getText())
                && List.of("2", "3").contains(binary.getRightExpression().getText())) {
            warn("^ is exclusive or, not a power; for that write **", binary);
        }
        super.visitBinaryExpression(binary);
    }

    private void discarded(Statement statement) {
        Expression value = statement instanceof ExpressionStatement plain ? plain.getExpression() : null;
        if (value instanceof MethodCallExpression call && isWord(call, PLACING)) {
            if (block(call).isEmpty() && !endsInName(call)) {
                warn(
                        call.getMethodAsString()
                                + " has no block, so it places nothing; put the objects in braces after it",
                        call);
            }
            lastLine(call).ifPresent(this::discarded);
        } else if (value instanceof MethodCallExpression call
                && isWord(call, BOUGHT)
                && !isOwn(call.getMethodAsString())) {
            warn(
                    call.getMethodAsString()
                            + " gives a bought part, which is not used here; put it in with add(...), or cut its hole with holeFor(...)",
                    call);
        } else if (value instanceof MethodCallExpression call
                && !call.isImplicitThis()
                && COPYING.contains(String.valueOf(call.getMethodAsString()))) {
            warn(
                    call.getMethodAsString()
                            + " gives a new shape, which is not used here; assign it, or in a builder write add(detached { ... })",
                    call);
        } else if (value instanceof BinaryExpression binary
                && "*".equals(binary.getOperation().getText())) {
            warn(
                    "* gives a moved shape, which is not used here; assign it, or in a builder write locations(...) { ... }",
                    binary);
        }
    }

    private boolean isOwn(String name) {
        return assigned.contains(name)
                || source.getAST().getClasses().stream()
                        .anyMatch(type -> !type.getMethods(name).isEmpty());
    }

    private static boolean isWord(MethodCallExpression call, Set<String> words) {
        return call.isImplicitThis() && words.contains(String.valueOf(call.getMethodAsString()));
    }

    private static Optional<Expression> lastArgument(MethodCallExpression call) {
        return call.getArguments() instanceof TupleExpression arguments
                ? arguments.getExpressions().stream().reduce((first, second) -> second)
                : Optional.empty();
    }

    /** A variable may hold the block. */
    private static boolean endsInName(MethodCallExpression call) {
        return lastArgument(call)
                .filter(last -> last instanceof VariableExpression || last instanceof MethodPointerExpression)
                .isPresent();
    }

    private static Optional<BlockStatement> block(MethodCallExpression call) {
        return lastArgument(call)
                .map(last ->
                        last instanceof ClosureExpression closure && closure.getCode() instanceof BlockStatement block
                                ? block
                                : null);
    }

    private static Optional<Statement> lastLine(MethodCallExpression call) {
        return block(call).flatMap(block -> block.getStatements().stream().reduce((first, second) -> second));
    }

    private void warn(String message, ASTNode node) {
        Evaluation.current().warn(message, new SourceLine(file, Math.max(0, node.getLineNumber())));
    }
}
