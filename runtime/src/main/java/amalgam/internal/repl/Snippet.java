package amalgam.internal.repl;

import amalgam.internal.script.CompiledScript;
import amalgam.internal.support.PortablePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.ASTNode;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.CodeVisitorSupport;
import org.codehaus.groovy.ast.ImportNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.ast.Parameter;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.EmptyExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MapEntryExpression;
import org.codehaus.groovy.ast.expr.MapExpression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.TupleExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;

/**
 * An input, as text that means the same on its own and within a longer script. For that its variables lose their
 * {@code def}: they then outlast the input, can be declared again, and are seen by methods.
 */
final class Snippet {
    private record Edit(int start, int end, String text) {}

    private final ReplInput input;
    private final ModuleNode module;
    private final List<Statement> statements;
    private final List<Edit> sharing = new ArrayList<>();

    Snippet(ReplInput input) {
        this.input = input;
        this.module = CompiledScript.parse(input.name(), input.text());
        this.statements = module.getStatementBlock().getStatements();
        int previousEnd = 0;
        for (Statement statement : statements) {
            if (statement instanceof ExpressionStatement plain
                    && plain.getExpression() instanceof DeclarationExpression declaration) {
                share(declaration, previousEnd);
                previousEnd = end(declaration);
            }
        }
    }

    ReplInput input() {
        return input;
    }

    /** Its import statements, by the name that each brings in. */
    Map<String, String> imports() {
        return Stream.of(
                        module.getImports(),
                        module.getStarImports(),
                        module.getStaticImports().values(),
                        module.getStaticStarImports().values())
                .flatMap(Collection::stream)
                .collect(Collectors.toMap(
                        node -> node.isStar() ? node.getText() : node.getAlias(),
                        ImportNode::getText,
                        (first, second) -> second,
                        LinkedHashMap::new));
    }

    /** The methods and the classes that it defines; a method's name is followed by its number of parameters. */
    Map<String, ASTNode> definitions() {
        Map<String, ASTNode> definitions = new LinkedHashMap<>();
        module.getMethods()
                .forEach(method -> definitions.put(method.getName() + "/" + method.getParameters().length, method));
        module.getClasses().stream()
                .filter(type -> !type.isScript()
                        && type.getOuterClass() == null
                        && !type.getName().contains("$"))
                .forEach(type -> definitions.put(type.getName(), type));
        return definitions;
    }

    String text() {
        return edited(sharing);
    }

    /**
     * Its text for a script in some folder.
     *
     * @param redefined the {@link #definitions} that several inputs have, and the last input that has each
     * @param isExportedAgain whether a later input exports what this one did
     * @param variable takes its value; null if none need
     */
    String textFor(Path folder, Map<String, Snippet> redefined, boolean isExportedAgain, String variable) {
        List<Edit> edits = new ArrayList<>();
        if (variable != null) {
            Statement last = statements.get(statements.size() - 1);
            boolean plain = last instanceof ExpressionStatement;
            edits.add(new Edit(start(last), start(last), variable + (plain ? " = " : " = { -> ")));
            edits.add(new Edit(end(last), end(last), plain ? "" : " }()"));
        }
        edits.addAll(sharing);
        definitions().forEach((name, node) -> {
            if (redefined.containsKey(name) && node instanceof MethodNode method) {
                edits.add(asClosure(method));
            } else if (redefined.containsKey(name) && !equals(redefined.get(name))) {
                edits.add(new Edit(start(node), end(node), ""));
            }
        });
        CodeVisitorSupport calls = new CodeVisitorSupport() {
            @Override
            public void visitMethodCallExpression(MethodCallExpression call) {
                String name = call.isImplicitThis() ? String.valueOf(call.getMethodAsString()) : "";
                if (call.getArguments() instanceof TupleExpression arguments) {
                    arguments.getExpressions().stream()
                            .filter(argument -> !(argument instanceof MapExpression))
                            .findFirst()
                            .ifPresent(first -> {
                                if (name.matches("include|import[A-Z3]\\w+")) {
                                    rebased(first, folder).ifPresent(edits::add);
                                } else if ("export".equals(name) && isExportedAgain) {
                                    edits.add(new Edit(
                                            start(call), end(call), input.text().substring(start(first), end(first))));
                                }
                            });
                }
                super.visitMethodCallExpression(call);
            }

            @Override
            public void visitMapEntryExpression(MapEntryExpression entry) {
                if (entry.getKeyExpression()
                        .getText()
                        .matches("fontPath|pbrSource|map|(normal|roughness|metalness|ao)Map")) {
                    rebased(entry.getValueExpression(), folder).ifPresent(edits::add);
                }
                super.visitMapEntryExpression(entry);
            }
        };
        module.getStatementBlock().visit(calls);
        module.getMethods().forEach(method -> method.getCode().visit(calls));
        return edited(edits);
    }

    /** In {@code def a = 1, b = 2}, the second has only a comma before it. */
    private void share(DeclarationExpression declaration, int previousEnd) {
        if (declaration.isMultipleAssignmentDeclaration()) {
            String names = declaration.getTupleExpression().getExpressions().stream()
                    .map(Expression::getText)
                    .collect(Collectors.joining(", ", "(", ") "));
            sharing.add(new Edit(start(declaration), input.text().indexOf('=', start(declaration)), names));
            return;
        }
        VariableExpression variable = declaration.getVariableExpression();
        String gap = input.text().substring(Math.min(previousEnd, start(variable)), start(variable));
        sharing.add(
                gap.matches("\\s*,\\s*")
                        ? new Edit(previousEnd, start(variable), ";" + gap.replace(",", ""))
                        : new Edit(start(declaration), start(variable), ""));
        ClassNode type = variable.getOriginType();
        if (declaration.getRightExpression() instanceof EmptyExpression) {
            sharing.add(new Edit(
                    end(variable),
                    end(variable),
                    ClassHelper.isPrimitiveType(type) ? " = (" + type.getName() + ") 0" : " = null"));
        } else if (!variable.isDynamicTyped()) {
            sharing.add(new Edit(
                    end(variable),
                    input.text().indexOf('=', end(variable)) + 1,
                    " = (" + type.toString(false).replaceAll("<.*>", "") + ") ("));
            sharing.add(new Edit(end(declaration), end(declaration), ")"));
        }
    }

    /** A script can define a method only once, but can assign a closure again and again. */
    private Edit asClosure(MethodNode method) {
        String parameters = Stream.of(method.getParameters())
                .map((Parameter each) -> input.text().substring(start(each), end(each)))
                .collect(Collectors.joining(", "));
        return new Edit(start(method), start(method.getCode()) + 1, method.getName() + " = { " + parameters + " ->");
    }

    private Optional<Edit> rebased(Expression path, Path folder) {
        if (!(path instanceof ConstantExpression constant && constant.getValue() instanceof String text)
                || PortablePaths.parse(text)
                        .filter(relative -> relative.getRoot() == null)
                        .isEmpty()
                || folder.equals(input.folder())) {
            return Optional.empty();
        }
        String moved = PortablePaths.relative(folder, PortablePaths.find(input.folder(), text));
        return Optional.of(new Edit(
                start(path), end(path), "'" + moved.replace("\\", "\\\\").replace("'", "\\'") + "'"));
    }

    /** An edit within text that another replaces is dropped. */
    private String edited(List<Edit> edits) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
            if (edit.start >= done) {
                text.append(input.text(), done, edit.start).append(edit.text);
                done = edit.end;
            }
        }
        return text.append(input.text().substring(done)).toString();
    }

    private int start(ASTNode node) {
        return offset(node.getLineNumber(), node.getColumnNumber());
    }

    private int end(ASTNode node) {
        return offset(node.getLastLineNumber(), node.getLastColumnNumber());
    }

    private int offset(int line, int column) {
        int start = 0;
        for (int i = 1; i < line; i++) {
            start = input.text().indexOf('\n', start) + 1;
        }
        return input.text().offsetByCodePoints(start, column - 1);
    }
}
