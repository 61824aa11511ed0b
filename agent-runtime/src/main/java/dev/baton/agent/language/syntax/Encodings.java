package dev.baton.agent.language.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;

/** Tells a file's encoding from its bytes. */
public final class Encodings {
    private static final int SAMPLE_BYTES = 512;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Encodings() {}

    /** The text, without its byte-order mark. */
    public static String decode(byte[] bytes) {
        String text = decodeWithMark(bytes);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decodeWithMark(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return decodeUtf8OrWindows(Arrays.copyOfRange(bytes, 3, bytes.length));
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, UTF_16BE);
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return new String(bytes, UTF_16LE);
        }
        if (mostlyZero(bytes, 0)) {
            return new String(bytes, UTF_16BE);
        }
        return decodeUtf8OrWindows(bytes);
    }

    /** Text that is mostly UTF-8 stays so, even if a few bytes were pasted in from Windows-1252. */
    private static String decodeUtf8OrWindows(byte[] bytes) {
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
            strays++;
        }
        int bytesSavedByUtf8 = bytes.length - out.position();
        return strays > bytesSavedByUtf8
                ? new String(bytes, WINDOWS)
                : out.flip().toString();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** In UTF-16, every other byte of ASCII text is zero. */
    private static boolean mostlyZero(byte[] bytes, int first) {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int zeros = 0;
        for (int i = first; i < sample; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros > sample / 4;
    }
}
