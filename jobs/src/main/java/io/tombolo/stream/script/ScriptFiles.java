package io.tombolo.stream.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tombolo.config.Settings;
import io.tombolo.config.SqlOptions;
import io.tombolo.config.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;

/** The files that {@code sql} is given. */
public final class ScriptFiles {
    private ScriptFiles() {}

    /** Reads the one script. A dash stands for standard input. */
    public static String read(List<String> inputs, InputStream standardInput) {
        if (inputs.size() != 1) {
            throw new UsageException("sql runs one script. Name one file, or - for standard input.");
        }
        String file = inputs.get(0);
        try {
            byte[] bytes = file.equals("-") ? standardInput.readAllBytes() : Files.readAllBytes(Path.of(file));
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException other) {
            throw new UsageException(file + " is not UTF-8. Save it in that encoding.");
        } catch (NoSuchFileException missing) {
            throw new UsageException("There is no file " + file + ". Name the script's file.");
        } catch (IOException failure) {
            throw new UsageException("Cannot read " + file + " (" + failure + "). Name the script's file.");
        }
    }

    /** The jars of {@code --jar}, as absolute paths. */
    public static List<String> jars(Settings settings) {
        List<String> jars = new ArrayList<>();
        for (String name : settings.find(SqlOptions.JARS).orElse(List.of())) {
            if (!name.endsWith(".jar")) {
                throw new UsageException(
                        "Flink takes only files named *.jar. Give --jar one in place of " + name + ".");
            }
            try (JarFile jar = new JarFile(Path.of(name).toAbsolutePath().toFile())) {
                jars.add(jar.getName());
            } catch (IOException failure) {
                throw new UsageException("Cannot read " + name + " (" + failure + "). Give --jar a jar's path.");
            }
        }
        return jars;
    }
}
