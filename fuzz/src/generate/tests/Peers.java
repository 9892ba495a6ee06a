import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.ICompilerRequestor;
import org.eclipse.jdt.internal.compiler.batch.CompilationUnit;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;

/**
 * Compiles each program in memory with javac, at its own release, and with ecj, at 1.4, and runs what each makes.
 *
 * <p>Every field ends with a NUL. A program is its main class (or a space, for no run), a count, and that many
 * names and texts. Each compiler's reply is "rejects" and why, or a line "accepts", the output, and any "throws X".
 */
public final class Peers {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
    private static final Jdk JDK = new Jdk();

    private Peers() {}

    /** Fills in the classes, and gives the errors. */
    private interface Peer {
        List<String> compile(Map<String, String> sources, Map<String, ByteArrayOutputStream> classes);
    }

    public static void main(String[] args) throws Exception {
        FILES.setLocation(StandardLocation.CLASS_PATH, List.of());
        PrintStream replies = System.out;
        Scanner requests = new Scanner(System.in, StandardCharsets.UTF_8).useDelimiter("\0");
        while (requests.hasNext()) {
            String main = requests.next().trim();
            Map<String, String> sources = new LinkedHashMap<>();
            for (int left = requests.nextInt(); left > 0; left--) {
                sources.put(requests.next(), requests.next());
            }
            for (Peer peer : List.<Peer>of(Peers::javac, Peers::ecj)) {
                replies.print(reply(peer, sources, main).replace("\0", "NUL") + "\0");
            }
        }
        replies.flush();
    }

    private static String reply(Peer peer, Map<String, String> sources, String main) {
        Map<String, ByteArrayOutputStream> classes = new HashMap<>();
        try {
            List<String> errors = peer.compile(sources, classes);
            if (!errors.isEmpty()) {
                return "rejects " + errors.get(0);
            }
            return "accepts\n" + (main.isEmpty() ? "" : run(classes, main));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError crash) {
            return "crashes " + crash;
        }
    }

    private static String run(Map<String, ByteArrayOutputStream> classes, String main)
            throws ReflectiveOperationException {
        ClassLoader loader = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!classes.containsKey(name)) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = classes.get(name).toByteArray();
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
        try {
            loader.loadClass(main).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException thrown) {
            System.out.print("throws " + thrown.getCause().getClass().getSimpleName());
        }
        return output.toString(StandardCharsets.UTF_8);
    }

    private static List<String> javac(Map<String, String> sources, Map<String, ByteArrayOutputStream> classes) {
        List<JavaFileObject> units = new ArrayList<>();
        sources.forEach((name, text) -> units.add(
                new SimpleJavaFileObject(URI.create("memory:/" + name), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreErrors) {
                        return text;
                    }
                }));
        JavaFileManager memory = new ForwardingJavaFileManager<>(FILES) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/" + name + ".class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-nowarn", "--limit-modules", "java.base");
        boolean accepts = JAVAC.getTask(null, memory, found, options, null, units).call();
        List<String> errors = found.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(diagnostic -> "line " + diagnostic.getLineNumber() + ": " + diagnostic.getMessage(null))
                .toList();
        if (!accepts && errors.isEmpty()) {
            throw new IllegalStateException("javac failed without an error");
        }
        return errors;
    }

    /** As `ecj -1.4 -source 1.4`, but with the JDK's classes read only once. */
    private static List<String> ecj(Map<String, String> sources, Map<String, ByteArrayOutputStream> classes) {
        CompilerOptions options = new CompilerOptions(Map.of(CompilerOptions.OPTION_Compliance, "1.4",
                CompilerOptions.OPTION_Source, "1.4", CompilerOptions.OPTION_TargetPlatform, "1.4"));
        List<String> errors = new ArrayList<>();
        ICompilerRequestor requestor = result -> {
            if (result.hasErrors()) {
                // Called this way, ecj now and then counts an error that it does not list.
                CategorizedProblem[] listed = result.getErrors();
                errors.add(listed.length == 0 ? "an unlisted error"
                        : "line " + listed[0].getSourceLineNumber() + ": " + listed[0].getMessage());
            }
            for (ClassFile file : result.getClassFiles()) {
                String name = CharOperation.toString(file.getCompoundName());
                classes.computeIfAbsent(name, key -> new ByteArrayOutputStream()).writeBytes(file.getBytes());
            }
        };
        CompilationUnit[] units = sources.entrySet().stream()
                .map(source -> new CompilationUnit(source.getValue().toCharArray(), source.getKey(), null))
                .toArray(CompilationUnit[]::new);
        new org.eclipse.jdt.internal.compiler.Compiler(JDK, DefaultErrorHandlingPolicies.proceedWithAllProblems(),
                options, requestor, new DefaultProblemFactory()).compile(units);
        return errors;
    }

    /** The module `java.base`, for ecj. */
    private static final class Jdk implements INameEnvironment {
        private final Path root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
        private final Map<String, ClassFileReader> read = new HashMap<>();

        @Override
        public NameEnvironmentAnswer findType(char[][] name) {
            ClassFileReader reader = read.computeIfAbsent(new String(CharOperation.concatWith(name, '/')), this::read);
            return reader == null ? null : new NameEnvironmentAnswer(reader, null);
        }

        private ClassFileReader read(String name) {
            Path path = root.resolve(name + ".class");
            try {
                return Files.exists(path) ? new ClassFileReader(Files.readAllBytes(path), name.toCharArray()) : null;
            } catch (IOException | org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException unreadable) {
                throw new IllegalStateException(unreadable);
            }
        }

        @Override
        public NameEnvironmentAnswer findType(char[] name, char[][] parent) {
            return findType(CharOperation.arrayConcat(parent, name));
        }

        @Override
        public boolean isPackage(char[][] parent, char[] name) {
            return Files.isDirectory(root.resolve(new String(CharOperation.concatWith(parent, name, '/'))));
        }

        @Override
        public void cleanup() {}
    }
}
