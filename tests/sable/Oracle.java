import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PushbackReader;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Builds grammars with the real SableCC and javac, and tells what the result makes of programs. One
 * process serves many grammars, since javac is slow until it is warm.
 *
 * <p>Usage: java Oracle.java SABLECC-JAR. A request is a line of Base64 words: the path of a
 * grammar in a folder of its own, then the programs. The answer is a line of JSON, which oracle.py
 * describes.
 */
final class Oracle {
    private final URL jar;
    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);

    private Oracle(URL jar) {
        this.jar = jar;
    }

    public static void main(String[] arguments) throws ReflectiveOperationException, IOException {
        Oracle oracle = new Oracle(Path.of(arguments[0]).toUri().toURL());
        PrintStream answers = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(System.out);
        var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            List<String> words = Stream.of(line.split(" ", -1)).map(Oracle::decode).toList();
            answers.println(oracle.answer(Path.of(words.get(0)), words.subList(1, words.size())));
        }
    }

    private static String decode(String word) {
        return new String(Base64.getDecoder().decode(word), StandardCharsets.UTF_8);
    }

    private static String quote(Object text) {
        StringBuilder json = new StringBuilder("\"");
        for (char unit : String.valueOf(text).toCharArray()) {
            boolean isPlain = unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\';
            json.append(isPlain ? String.valueOf(unit) : String.format("\\u%04x", (int) unit));
        }
        return json.append('"').toString();
    }

    private static String verdict(String name, Object message, List<String> results) {
        return "{\"verdict\":" + quote(name) + ",\"message\":" + quote(message)
            + ",\"programs\":" + results + "}";
    }

    private String answer(Path grammar, List<String> programs)
            throws ReflectiveOperationException, IOException {
        Path folder = Files.createDirectory(grammar.resolveSibling("generated"));
        // A fresh copy of SableCC each time, so that no grammar can affect the next.
        try (var sablecc = new URLClassLoader(new URL[] {jar}, null)) {
            sablecc.loadClass("org.sablecc.sablecc.SableCC")
                .getMethod("processGrammar", String.class, String.class)
                .invoke(null, grammar.toString(), folder.toString());
        } catch (InvocationTargetException thrown) {
            boolean isFull = thrown.getCause() instanceof OutOfMemoryError;
            return verdict(isFull ? "limit" : "sablecc", thrown.getCause(), List.of());
        }
        Generated generated = new Generated(folder);
        String problem = compile(folder, generated.classes);
        if (problem != null) {
            return verdict("javac", problem, List.of());
        }
        List<String> results = new ArrayList<>();
        for (String program : programs) {
            results.add("{" + generated.scan(program) + generated.parse(program) + "}");
        }
        return verdict("built", "", results);
    }

    /** Compiles a whole folder into memory. Returns the first error, or null. */
    private String compile(Path folder, Map<String, ByteArrayOutputStream> classes)
            throws IOException {
        List<Path> sources;
        try (Stream<Path> all = Files.walk(folder)) {
            sources = all.filter(file -> file.toString().endsWith(".java")).sorted().toList();
        }
        if (sources.isEmpty()) {
            return null;
        }
        var inMemory = new ForwardingJavaFileManager<JavaFileManager>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location place, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        var found = new DiagnosticCollector<JavaFileObject>();
        var options = List.of("-proc:none", "-g:none", "-Xlint:none", "--limit-modules=java.base");
        var units = files.getJavaFileObjectsFromPaths(sources);
        javac.getTask(null, inMemory, found, options, null, units).call();
        return found.getDiagnostics().stream()
            .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
            .map(error -> error.getMessage(Locale.ROOT))
            .findFirst().orElse(null);
    }

    /** The classes that SableCC made of one grammar, with their tables in its folder. */
    private static final class Generated extends URLClassLoader {
        private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

        Generated(Path folder) throws IOException {
            super(new URL[] {folder.toUri().toURL()}, null);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!classes.containsKey(name)) {
                throw new ClassNotFoundException(name);
            }
            byte[] code = classes.get(name).toByteArray();
            return defineClass(name, code, 0, code.length);
        }

        /** A class of the grammar's package, whatever that is, or null. */
        private Class<?> find(String ending) throws ClassNotFoundException {
            for (String name : classes.keySet()) {
                if (name.endsWith(ending)) {
                    return loadClass(name);
                }
            }
            return null;
        }

        private static Object call(Object target, String method)
                throws ReflectiveOperationException {
            return target.getClass().getMethod(method).invoke(target);
        }

        private Object newLexer(String program) throws ReflectiveOperationException {
            var reader = new PushbackReader(new StringReader(program), program.length() + 1);
            return find("lexer.Lexer").getConstructor(PushbackReader.class).newInstance(reader);
        }

        String scan(String program) throws ReflectiveOperationException {
            List<String> tokens = new ArrayList<>();
            String error = "null";
            try {
                Object lexer = find("lexer.Lexer") == null ? null : newLexer(program);
                while (lexer != null) {
                    Object token = call(lexer, "next");
                    if (token.getClass().getSimpleName().equals("EOF")) {
                        break;
                    }
                    tokens.add(describe(token));
                }
            } catch (InvocationTargetException thrown) {
                error = quote(thrown.getCause());
            }
            return "\"tokens\":" + tokens + ",\"lexer_error\":" + error;
        }

        String parse(String program) throws ReflectiveOperationException {
            Class<?> parserClass = find("parser.Parser");
            if (parserClass == null || find("lexer.Lexer") == null) {
                return "";
            }
            try {
                Object lexer = newLexer(program);
                Object parser = parserClass.getConstructor(lexer.getClass()).newInstance(lexer);
                return ",\"tree\":" + children(call(parser, "parse")).get(0);
            } catch (InvocationTargetException thrown) {
                return ",\"error\":" + quote(thrown.getCause());
            }
        }

        private List<String> children(Object node) throws ReflectiveOperationException {
            List<String> children = new ArrayList<>();
            for (Field field : node.getClass().getDeclaredFields()) {
                field.setAccessible(true);
                Object value = field.get(node);
                if (value instanceof List<?> list) {
                    for (Object element : list) {
                        children.add(describe(element));
                    }
                } else if (value != null) {
                    children.add(describe(value));
                }
            }
            return children;
        }

        private String describe(Object node) throws ReflectiveOperationException {
            String name = quote(node.getClass().getSimpleName());
            if (!node.getClass().getSuperclass().getSimpleName().equals("Token")) {
                return List.of(name, children(node)).toString();
            }
            String text = quote(call(node, "getText"));
            return List.of(name, text, call(node, "getLine"), call(node, "getPos")).toString();
        }
    }
}
