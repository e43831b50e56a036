import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PushbackReader;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Builds a grammar with SableCC and javac, and tells what the result makes of each program. It
 * judges nothing. One process does it all, since Java is slow to start. answers.h describes what it
 * writes.
 *
 * <p>Usage: java Probe.java SABLECC-JAR GRAMMAR PROGRAMS ANSWERS SECONDS
 */
final class Probe {
    private static final String SABLECC = "org.sablecc.sablecc.";

    private final Path answers;

    private Probe(Path answers) {
        this.answers = answers;
    }

    public static void main(String[] words) throws ReflectiveOperationException, IOException {
        ClassLoader sablecc = loaderOf(Path.of(words[0]));
        Method generator = sablecc.loadClass(SABLECC + "SableCC")
            .getMethod("processGrammar", String.class, String.class);
        String[] programs = Files.readString(Path.of(words[2])).split("\0");
        Probe probe = new Probe(Path.of(words[3]));
        Files.writeString(probe.answers, "stopped\n");
        new Thread(() -> probe.watch(Duration.ofSeconds(Long.parseLong(words[4])))).start();

        PrintStream silence = new PrintStream(OutputStream.nullOutputStream());
        System.setOut(silence);
        System.setErr(silence);
        try {
            probe.finish(examine(generator, Path.of(words[1]), programs));
        } catch (Throwable trouble) {
            Throwable cause = causeOf(trouble);
            boolean isFull = cause instanceof VirtualMachineError;
            probe.finish(isFull ? "memory\n" : "sablecc\n" + cause.getMessage());
        }
    }

    /** It counts the processor's time, so that a busy machine fails no grammar. */
    private void watch(Duration limit) {
        long start = System.nanoTime();
        try {
            while (ProcessHandle.current().info().totalCpuDuration()
                    .orElse(Duration.ofNanos(System.nanoTime() - start)).compareTo(limit) < 0) {
                Thread.sleep(200);
            }
            finish("time\n");
        } catch (InterruptedException | OutOfMemoryError trouble) {
            finish("memory\n");
        }
    }

    private synchronized void finish(String text) {
        try {
            Files.write(answers, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException | OutOfMemoryError trouble) {
            Runtime.getRuntime().halt(1);
        }
        Runtime.getRuntime().halt(0);
    }

    private static ClassLoader loaderOf(Path place) throws IOException {
        return new URLClassLoader(new URL[] {place.toUri().toURL()}, null);
    }

    private static Throwable causeOf(Throwable trouble) {
        return trouble instanceof InvocationTargetException ? trouble.getCause() : trouble;
    }

    private static String examine(Method generator, Path grammar, String[] programs)
            throws ReflectiveOperationException, IOException {
        // SableCC's own scanner and parser are of its own making.
        Generated own = new Generated(generator.getDeclaringClass().getClassLoader(), SABLECC);
        String source = Files.readString(grammar);
        List<String> words = new ArrayList<>();
        own.scan(source).forEach(token -> words.add(token.kind));
        if (!words.contains("TTokens") && !words.contains(Generated.NO_TOKEN)) {
            return "empty\n";
        }
        own.parse(source); // on its own, SableCC gives no position for a long unclosed comment
        Path folder = Files.createDirectory(grammar.resolveSibling("generated"));
        generator.invoke(null, grammar.toString(), folder.toString());

        Path root;
        try (Stream<Path> files = Files.walk(folder)) {
            root = files.filter(file -> file.endsWith("lexer/Lexer.java")).findAny().orElseThrow()
                .getParent().getParent();
        }
        Path parser = root.resolve("parser/Parser.java");
        boolean hasParser = Files.exists(parser);
        String problem = compile(folder, hasParser ? parser : root.resolve("lexer/Lexer.java"));
        if (problem != null) {
            return "javac\n" + problem;
        }
        StringBuilder prefix = new StringBuilder();
        for (Path part = root; !part.equals(folder); part = part.getParent()) {
            prefix.insert(0, part.getFileName() + ".");
        }
        Generated theirs = new Generated(loaderOf(folder), prefix.toString());
        int parsingStage = words.contains("TAbstract") ? 4 : 3;
        StringBuilder out = new StringBuilder("built\n" + (hasParser ? parsingStage : 2) + "\n");
        for (String program : programs) {
            theirs.answer(program, hasParser, out);
        }
        return out.toString();
    }

    /** Compiles a file and all that it uses. Returns the first error, or null. */
    private static String compile(Path folder, Path file) throws IOException {
        var javac = ToolProvider.getSystemJavaCompiler();
        var found = new DiagnosticCollector<JavaFileObject>();
        try (var files = javac.getStandardFileManager(found, null, StandardCharsets.UTF_8)) {
            var options = List.of("-proc:none", "-g:none", "-cp", folder.toString());
            javac.getTask(null, files, found, options, null, files.getJavaFileObjects(file)).call();
        }
        return found.getDiagnostics().stream()
            .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
            .map(error -> error.getMessage(Locale.ROOT).lines().findFirst().orElse(""))
            .findFirst().orElse(null);
    }

    private static final class Token {
        private final String kind;
        private final int bytes;
        private final String position;

        Token(String kind, String text, String position) {
            this.kind = kind;
            this.bytes = text.getBytes(StandardCharsets.UTF_8).length;
            this.position = position;
        }
    }

    /** The classes that SableCC made of a grammar. Their package is known only now. */
    private static final class Generated {
        private static final String NO_TOKEN = "!";

        private final ClassLoader loader;
        private final String prefix;
        private final Class<?> lexerClass;
        private final Class<?> tokenClass;
        private final Method next;
        private final Method text;
        private final Method line;
        private final Method column;
        private final Map<Class<?>, Field[]> children = new HashMap<>();

        Generated(ClassLoader loader, String prefix) throws ReflectiveOperationException {
            this.loader = loader;
            this.prefix = prefix;
            lexerClass = loader.loadClass(prefix + "lexer.Lexer");
            tokenClass = loader.loadClass(prefix + "node.Token");
            next = lexerClass.getMethod("next");
            text = tokenClass.getMethod("getText");
            line = tokenClass.getMethod("getLine");
            column = tokenClass.getMethod("getPos");
        }

        private Object newLexer(String source) throws ReflectiveOperationException {
            var reader = new PushbackReader(new StringReader(source), source.length() + 1);
            return lexerClass.getConstructor(PushbackReader.class).newInstance(reader);
        }

        /** In the form that starts a parser's message. */
        private String positionOf(Object token) throws ReflectiveOperationException {
            return "[" + line.invoke(token) + "," + column.invoke(token) + "]";
        }

        /** What their code threw, unless it is trouble of the whole machine. */
        private static Throwable refusal(InvocationTargetException thrown) {
            if (thrown.getCause() instanceof Error) {
                throw (Error) thrown.getCause();
            }
            return thrown.getCause();
        }

        List<Token> scan(String source) throws ReflectiveOperationException {
            List<Token> tokens = new ArrayList<>();
            Object lexer = newLexer(source);
            try {
                while (true) {
                    Object token = next.invoke(lexer);
                    String kind = token.getClass().getSimpleName();
                    if (kind.equals("EOF")) {
                        return tokens;
                    }
                    tokens.add(new Token(kind, (String) text.invoke(token), positionOf(token)));
                }
            } catch (InvocationTargetException thrown) {
                tokens.add(new Token(NO_TOKEN, "", refusal(thrown).getMessage().split(" ")[0]));
                return tokens;
            }
        }

        Object parse(String source) throws ReflectiveOperationException {
            Class<?> parserClass = loader.loadClass(prefix + "parser.Parser");
            Object parser = parserClass.getConstructor(lexerClass).newInstance(newLexer(source));
            return parserClass.getMethod("parse").invoke(parser);
        }

        void answer(String program, boolean parses, StringBuilder out)
                throws ReflectiveOperationException {
            Map<String, Integer> indices = new HashMap<>();
            List<Token> tokens = scan(program);
            for (int i = 0; i < tokens.size(); i++) {
                indices.put(tokens.get(i).position, i);
                out.append(tokens.get(i).kind).append(' ').append(tokens.get(i).bytes).append(' ');
            }
            out.append('\n');
            if (parses) {
                try {
                    describe(parse(program), indices, out);
                } catch (InvocationTargetException thrown) {
                    String said = String.valueOf(refusal(thrown).getMessage());
                    int stop = indices.getOrDefault(said.split(" ")[0], tokens.size());
                    out.append(stop).append(' ').append(said.replace('\n', ' ').replace('\r', ' '));
                }
            }
            out.append('\n');
        }

        private void describe(Object part, Map<String, Integer> indices, StringBuilder out)
                throws ReflectiveOperationException {
            if (part instanceof List) {
                for (Object element : (List<?>) part) {
                    describe(element, indices, out);
                }
            } else if (tokenClass.isInstance(part)) {
                if (!((String) text.invoke(part)).isEmpty()) {
                    out.append(indices.get(positionOf(part))).append(' ');
                }
            } else if (part != null) {
                out.append('(').append(part.getClass().getSimpleName()).append(' ');
                var fields = children.computeIfAbsent(part.getClass(), Class::getDeclaredFields);
                for (Field field : fields) {
                    field.setAccessible(true);
                    describe(field.get(part), indices, out);
                }
                out.append(") ");
            }
        }
    }
}
