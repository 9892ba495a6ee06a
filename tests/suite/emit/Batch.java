import java.io.*;
import java.lang.reflect.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javax.tools.*;

/**
 * Compiles and runs many programs in one JVM. Each folder under the argument has `java/`, `stdin`, and `command`,
 * whose lines are the main class and its arguments. It gets `stdout` and `ending`.
 */
public class Batch {
    public static void main(String[] args) throws Exception {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        for (File entry : new File(args[0]).listFiles(File::isDirectory)) {
            Path folder = entry.toPath(), classes = Files.createDirectory(folder.resolve("classes"));
            List<Path> sources;
            try (Stream<Path> all = Files.walk(folder.resolve("java"))) {
                sources = all.filter(Files::isRegularFile).toList();
            }
            StringWriter errors = new StringWriter();
            List<String> options = List.of("-proc:none", "-nowarn", "-d", classes.toString());
            boolean compiles =
                javac.getTask(errors, files, null, options, null, files.getJavaFileObjectsFromPaths(sources)).call();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Files.writeString(folder.resolve("ending"), compiles ? run(folder, classes, out) : "javac: " + errors);
            Files.write(folder.resolve("stdout"), out.toByteArray());
        }
    }

    /** The simple name of the exception that ends the program, or nothing. */
    static String run(Path folder, Path classes, OutputStream out) throws Exception {
        List<String> command = Files.readAllLines(folder.resolve("command"));
        if (command.isEmpty()) return "";
        System.setIn(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("stdin"))));
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        URL[] path = {classes.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Method main = loader.loadClass(command.get(0)).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) command.stream().skip(1).toArray(String[]::new));
            return "";
        } catch (InvocationTargetException ended) {
            return ended.getCause().getClass().getSimpleName();
        } catch (ExceptionInInitializerError ended) {
            return ended.getClass().getSimpleName();
        }
    }
}
