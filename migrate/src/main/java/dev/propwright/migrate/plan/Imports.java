package dev.propwright.migrate.plan;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import dev.propwright.migrate.source.Program;
import dev.propwright.migrate.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Adds the imports that new code needs, and removes those that only the old code used. */
final class Imports {
    private final Program program;
    private final CompilationUnitTree unit;
    private final Set<String> added = new TreeSet<>();

    Imports(Program program, CompilationUnitTree unit) {
        this.program = program;
        this.unit = unit;
    }

    /** The name to write for a type: simple, unless the file or its package already means another by that. */
    String name(String qualified) {
        int dot = qualified.lastIndexOf('.');
        String simple = qualified.substring(dot + 1);
        List<String> imported = unit.getImports().stream().map(Imports::target).toList();
        if (imported.contains(qualified)) {
            return simple;
        }
        if (imported.stream().anyMatch(other -> other.endsWith("." + simple))
                || program.identifiers(simple).stream()
                        .anyMatch(use -> program.unit(use) == unit
                                && !String.valueOf(program.element(use)).equals(qualified))
                || (program.elements.getTypeElement(unit.getPackageName() + "." + simple) != null
                        && !qualified.equals(unit.getPackageName() + "." + simple))
                || Syntax.all(unit, ClassTree.class).stream()
                        .anyMatch(type -> type.getSimpleName().contentEquals(simple))) {
            return qualified;
        }
        if (!imported.contains(qualified.substring(0, dot) + ".*")) {
            added.add(qualified);
        }
        return simple;
    }

    private static String target(ImportTree tree) {
        return tree.getQualifiedIdentifier().toString();
    }

    /** @param edited the file after all other edits */
    void edit(Editor editor, String edited) {
        String before = inUse(editor.file.text);
        String after = inUse(edited);
        List<ImportTree> kept = new ArrayList<>();
        for (ImportTree tree : unit.getImports()) {
            String simple = Syntax.name(tree.getQualifiedIdentifier());
            if (!simple.equals("*") && mentions(before, simple) && !mentions(after, simple)) {
                editor.remove(tree);
            } else {
                kept.add(tree);
            }
        }
        List<ImportTree> plain = kept.stream().filter(tree -> !tree.isStatic()).toList();
        List<String> wanted = added.stream()
                .filter(name -> mentions(after, name.substring(name.lastIndexOf('.') + 1)))
                .toList();
        if (plain.isEmpty()) {
            addFirst(editor, wanted, kept);
            return;
        }
        for (String name : wanted) {
            ImportTree next = plain.stream()
                    .filter(tree -> target(tree).compareTo(name) > 0)
                    .findFirst()
                    .orElse(null);
            if (next != null) {
                editor.insertLine(next, "import " + name + ";");
            } else {
                editor.insert(program.end(plain.get(plain.size() - 1)), editor.lineEnd + "import " + name + ";");
            }
        }
    }

    private void addFirst(Editor editor, List<String> names, List<ImportTree> kept) {
        String lines = names.stream().map(name -> "import " + name + ";").collect(joining(editor.lineEnd));
        Tree above = kept.isEmpty() ? unit.getPackage() : kept.get(kept.size() - 1);
        if (!names.isEmpty() && above != null) {
            editor.insert(program.end(above), editor.lineEnd.repeat(2) + lines);
        } else if (!names.isEmpty()) {
            Tree first = unit.getImports().isEmpty()
                    ? unit.getTypeDecls().get(0)
                    : unit.getImports().get(0);
            Comments.Comment javadoc = editor.comments.javadoc(program.start(first));
            editor.insertFirst(
                    javadoc != null ? javadoc.start() : editor.file.lineStart(program.start(first)),
                    lines + editor.lineEnd.repeat(2));
        }
    }

    /** Code and the references in Javadoc, less the imports themselves. */
    private static String inUse(String text) {
        Comments comments = new Comments(text);
        Pattern reference =
                Pattern.compile("\\{@(link|linkplain|value)\\b[^}]*|@(see|throws|exception)\\b.*|\\[[^]]*]");
        return comments.code().replaceAll("\\bimport\\s[^;]*;", "")
                + comments.between(0, text.length()).stream()
                        .flatMap(comment -> reference.matcher(comment.text()).results())
                        .map(MatchResult::group)
                        .collect(joining(" "));
    }

    static boolean mentions(String text, String word) {
        return count(text, word) > 0;
    }

    static long count(String text, String word) {
        long count = 0;
        for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
            int end = at + word.length();
            if ((at == 0 || !Character.isJavaIdentifierPart(text.charAt(at - 1)))
                    && (end == text.length() || !Character.isJavaIdentifierPart(text.charAt(end)))) {
                count++;
            }
        }
        return count;
    }
}
