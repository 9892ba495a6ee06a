import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Compiles and runs programs for jref in one JVM. Its argument is javac, ecj or janino.
 *
 * <p>A request is a count and that many strings: "check", a folder and its files; or "run", a folder, a class,
 * the input and the arguments. A reply is a status and two strings, the output and the errors. A string is a
 * length and that many bytes of UTF-8. A first reply comes unasked, and its status is the source level of javac.
 */
public final class Driver {
    private static final int MAX_OUTPUT = 1 << 20;
    private static final int OLDEST_SOURCE = Runtime.version().feature() < 20 ? 7 : 8;

    private Driver() {}

    private interface Compiler {
        boolean accepts(File folder, File[] files, PrintWriter messages) throws Exception;
    }

    /** Keeps the start of what is written to it. */
    private static final class Capped extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] bytes, int start, int length) {
            super.write(bytes, start, Math.min(length, MAX_OUTPUT - size()));
        }
    }

    public static void main(String[] args) throws Exception {
        Compiler compiler = args[0].equals("javac") ? javac() : args[0].equals("ecj") ? ecj() : janino();
        DataInputStream requests = new DataInputStream(new BufferedInputStream(System.in));
        DataOutputStream replies =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        // This thread only reads, so that it sees jref go away even while a program hangs.
        ExecutorService worker = Executors.newSingleThreadExecutor(task -> new Thread(task, "main"));
        try {
            reply(replies, OLDEST_SOURCE, new Capped(), new Capped());
            while (true) {
                List<String> request = new ArrayList<>();
                for (int left = requests.readInt(); left > 0; left--) {
                    request.add(new String(requests.readNBytes(requests.readInt()), StandardCharsets.UTF_8));
                }
                worker.submit(() -> serve(compiler, request, replies));
            }
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private static Void serve(Compiler compiler, List<String> request, DataOutputStream replies)
            throws IOException {
        Capped out = new Capped();
        Capped err = new Capped();
        PrintStream errors = new PrintStream(err, true, StandardCharsets.UTF_8);
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        System.setErr(errors);
        File folder = new File(request.get(1));
        int status = 0;
        try {
            if (request.get(0).equals("check")) {
                File[] files = request.stream().skip(2).map(name -> new File(folder, name)).toArray(File[]::new);
                PrintWriter messages = new PrintWriter(errors, true, StandardCharsets.UTF_8);
                status = compiler.accepts(folder, files, messages) ? 0 : 1;
                messages.flush();
            } else {
                run(folder, request.get(2), request.get(3), request.subList(4, request.size()));
            }
        } catch (Throwable thrown) {
            status = 1;
            errors.print("Exception in thread \"main\" ");
            (thrown instanceof InvocationTargetException ? thrown.getCause() : thrown).printStackTrace(errors);
        }
        reply(replies, status, out, err);
        return null;
    }

    private static void reply(DataOutputStream replies, int status, Capped out, Capped err) throws IOException {
        replies.writeInt(status);
        for (Capped stream : List.of(out, err)) {
            byte[] bytes = stream.toByteArray();
            replies.writeInt(bytes.length);
            replies.write(bytes);
        }
        replies.flush();
    }

    private static void run(File folder, String name, String input, List<String> args) throws Exception {
        System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
        URL[] path = {folder.toURI().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Method main = loader.loadClass(name).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) args.toArray(new String[0]));
        }
    }

    private static Compiler javac() throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager manager = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        manager.setLocation(StandardLocation.CLASS_PATH, List.of());
        String oldest = String.valueOf(OLDEST_SOURCE);
        List<String> options = List.of("-source", oldest, "-target", oldest, "-proc:none", "-Xlint:none", "-nowarn");
        return (folder, files, messages) -> {
            manager.setLocation(StandardLocation.CLASS_OUTPUT, List.of(folder));
            return javac.getTask(messages, manager, null, options, null, manager.getJavaFileObjects(files)).call();
        };
    }

    private static Compiler ecj() throws ReflectiveOperationException {
        // On small programs its threads spend most of the time waiting for each other.
        System.setProperty("jdt.compiler.useSingleThread", "true");
        Class<?> progress = Class.forName("org.eclipse.jdt.core.compiler.CompilationProgress");
        Method compile = Class.forName("org.eclipse.jdt.core.compiler.batch.BatchCompiler")
                .getMethod("compile", String[].class, PrintWriter.class, PrintWriter.class, progress);
        return (folder, files, messages) -> {
            List<String> words = new ArrayList<>(List.of("-1.4", "-source", "1.4", "-encoding", "UTF-8"));
            words.addAll(List.of("-nowarn", "-Xemacs", "-classpath", folder.getPath(), "-d", folder.getPath()));
            for (File file : files) {
                words.add(file.getPath());
            }
            return (Boolean) compile.invoke(null, words.toArray(new String[0]), messages, messages, null);
        };
    }

    /** Janino's own command line cannot find the classes of a modular JDK, so it is given a class loader. */
    private static Compiler janino() throws ReflectiveOperationException {
        String resources = "org.codehaus.janino.util.resource.";
        Class<?> finder = Class.forName(resources + "ResourceFinder");
        Object nothing = finder.getField("EMPTY_RESOURCE_FINDER").get(null);
        Constructor<?> creator = Class.forName(resources + "DirectoryResourceCreator").getConstructor(File.class);
        Constructor<?> loader =
                Class.forName("org.codehaus.janino.ClassLoaderIClassLoader").getConstructor(ClassLoader.class);
        Class<?> janino = Class.forName("org.codehaus.janino.Compiler");
        Constructor<?> create = janino.getConstructor(finder, Class.forName("org.codehaus.janino.IClassLoader"),
                finder, Class.forName(resources + "ResourceCreator"), String.class, boolean.class, boolean.class,
                boolean.class, boolean.class, Class.forName("org.codehaus.janino.WarningHandler"));
        Method compile = janino.getMethod("compile", File[].class);
        return (folder, files, messages) -> {
            Object compiler = create.newInstance(nothing, loader.newInstance(ClassLoader.getPlatformClassLoader()),
                    nothing, creator.newInstance(folder), "UTF-8", false, true, true, false, null);
            try {
                compile.invoke(compiler, (Object) files);
                return true;
            } catch (InvocationTargetException thrown) {
                if (!thrown.getCause().getClass().getSimpleName().equals("CompileException")) {
                    throw thrown;
                }
                // A count of the errors that were already printed would be taken for the message.
                if (!thrown.getCause().getMessage().contains("error(s) while compiling")) {
                    messages.println(thrown.getCause().getMessage());
                }
                return false;
            }
        };
    }
}
