package amalgam.internal.script;

import java.util.ArrayList;
import java.util.List;
import org.codehaus.groovy.ast.ClassCodeExpressionTransformer;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.ListExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.SpreadExpression;
import org.codehaus.groovy.ast.stmt.ReturnStatement;
import org.codehaus.groovy.control.SourceUnit;

/**
 * Lets a script hold long tables of points. Java allows a method 64 kB of code, which is one or two thousand points, so the
 * items of a long list or argument list are put into closures, each of which is a method of its own: {@code [a, b, c,
 * d]} becomes {@code [*{ [a, b] }(), *{ [c, d] }()]}.
 */
final class LongLists extends ClassCodeExpressionTransformer {
    /** The sizes are numbers of expressions, each of which takes up to about 25 bytes of code. */
    private static final int MIN_SIZE = 40;

    private static final int CHUNK_SIZE = 1500;

    private final SourceUnit source;

    /** Of all that has been transformed, but for what has moved into closures. */
    private int size;

    LongLists(SourceUnit source) {
        this.source = source;
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    @Override
    public Expression transform(Expression expression) {
        size++;
        if (expression instanceof ClosureExpression closure) {
            int outer = size;
            closure.getCode().visit(this);
            size = outer;
            return closure;
        }
        Expression split;
        if (expression instanceof ListExpression list) {
            ListExpression shorter = new ListExpression(split(list.getExpressions()));
            shorter.setWrapped(list.isWrapped());
            split = shorter;
        } else if (expression instanceof ArgumentListExpression arguments
                && arguments.getExpressions().size() >= MIN_SIZE) {
            split = new ArgumentListExpression(split(arguments.getExpressions()));
        } else {
            return super.transform(expression);
        }
        split.setSourcePosition(expression);
        return split;
    }

    private List<Expression> split(List<Expression> items) {
        int start = size;
        List<Expression> chunks = new ArrayList<>();
        List<Expression> chunk = new ArrayList<>();
        for (Expression item : items) {
            chunk.add(transform(item));
            if (size - start >= CHUNK_SIZE) {
                chunks.add(spreadFromClosure(chunk));
                chunk = new ArrayList<>();
                size = start;
            }
        }
        if (size - start >= MIN_SIZE) {
            chunks.add(spreadFromClosure(chunk));
            size = start + chunks.size();
        } else {
            chunks.addAll(chunk);
        }
        return chunks;
    }

    private static Expression spreadFromClosure(List<Expression> items) {
        // Null parameters mean none, so that an outer closure's "it" stays visible.
        Expression closure = new ClosureExpression((Parameter[]) null, new ReturnStatement(new ListExpression(items)));
        MethodCallExpression call = new MethodCallExpression(closure, "call", new ArgumentListExpression());
        call.setImplicitThis(false);
        call.setSourcePosition(items.get(0));
        return new SpreadExpression(call);
    }
}
