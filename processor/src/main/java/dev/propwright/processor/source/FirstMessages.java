package dev.propwright.processor.source;

import com.google.auto.service.AutoService;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Speaks before javac does. After some errors of its own javac runs no processor, and then reports each base as missing
 * ahead of the one real mistake. Only what is said before names are resolved comes earlier, so this goes by syntax alone.
 */
@AutoService(Plugin.class)
public final class FirstMessages implements Plugin {
    /** For the compiler. */
    public FirstMessages() {}

    @Override
    public String getName() {
        return "Propwright";
    }

    @Override
    public boolean autoStart() {
        return true;
    }

    @Override
    public void init(JavacTask task, String... arguments) {
        try {
            listenTo(task, Trees.instance(task));
        } catch (RuntimeException | LinkageError refused) {
            // A compiler that is derived from javac may refuse its API. Its own messages remain.
        }
    }

    private static void listenTo(JavacTask task, Trees trees) {
        task.addTaskListener(new TaskListener() {
            private final List<CompilationUnitTree> parsed = new ArrayList<>();
            private @Nullable EarlyCheck check;
            private boolean isProcessing;

            @Override
            public void started(TaskEvent event) {
                isProcessing |= event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING;
                if (event.getKind() == TaskEvent.Kind.ENTER && check == null) {
                    check = new EarlyCheck(trees, parsed);
                    parsed.clear();
                    check.beforeResolving();
                }
            }

            @Override
            public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.PARSE && check == null) {
                    parsed.add(event.getCompilationUnit());
                } else if (event.getKind() == TaskEvent.Kind.ENTER && check != null) {
                    check.finish(isProcessing);
                }
            }
        });
    }
}
