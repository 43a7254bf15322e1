package org.openmgcf.media.h248;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.openmgcf.media.control.MalformedMessageException;

/** Reads the one shape that all of H.248's text has, {@code name = value { children }}, without judging the names. */
final class DescriptorReader {
    private static final int MAX_DEPTH = 16;

    /** RFC 3525 B.2's SafeChar, and the colon after a time stamp or before a port. */
    private static final String WORD_PUNCTUATION = "+-&!_/'?@^`~*$\\()%|.:";

    private final String text;
    private int position;

    DescriptorReader(String text) {
        this.text = text;
    }

    boolean atEnd() {
        skipSpace();
        return position == text.length();
    }

    Descriptor descriptor() throws MalformedMessageException {
        return descriptor(0);
    }

    /** A word, a quoted string, or an address or list in brackets with any port after it. */
    String value() throws MalformedMessageException {
        skipSpace();
        return switch (peek()) {
            case '"' -> through('"');
            case '[' -> through(']') + word();
            case '<' -> through('>') + word();
            case '{' -> through('}');
            default -> {
                String word = word();
                if (word.isEmpty()) {
                    throw expected("a name or a value");
                }
                yield word.equalsIgnoreCase("MTP") && peek() == '{' ? word + through('}') : word;
            }
        };
    }

    private Descriptor descriptor(int depth) throws MalformedMessageException {
        if (depth > MAX_DEPTH) {
            throw new MalformedMessageException("H.248 descriptors are nested more than " + MAX_DEPTH + " deep");
        }
        String name = value();
        String value = take('=') || take('>') || take('<') || take('#') ? value() : "";
        if (!take('{')) {
            return new Descriptor(name, value, List.of());
        }
        if (Token.find(name).filter(Token::enclosesText).isPresent()) {
            return new Descriptor(name, enclosedText(), List.of());
        }
        var children = new ArrayList<Descriptor>();
        while (!take('}')) {
            if (!children.isEmpty() && !take(',')) {
                throw expected("a comma or a closing brace");
            }
            children.add(descriptor(depth + 1));
        }
        return new Descriptor(name, value, children);
    }

    private String enclosedText() throws MalformedMessageException {
        int end = text.indexOf('}', position);
        while (end > 0 && text.charAt(end - 1) == '\\') {
            end = text.indexOf('}', end + 1);
        }
        if (end < 0) {
            throw expected("a closing brace");
        }
        String enclosed = text.substring(position, end).replace("\\}", "}");
        position = end + 1;
        return enclosed.strip().lines().map(line -> line.strip() + "\r\n").collect(Collectors.joining());
    }

    private String through(char closing) throws MalformedMessageException {
        int end = text.indexOf(closing, position + 1);
        if (end < 0) {
            throw expected("a closing " + closing);
        }
        int start = position;
        position = end + 1;
        return text.substring(start, position);
    }

    private String word() {
        int start = position;
        while ((peek() < 0x80 && Character.isLetterOrDigit(peek())) || WORD_PUNCTUATION.indexOf(peek()) >= 0) {
            position++;
        }
        return text.substring(start, position);
    }

    private boolean take(char wanted) {
        skipSpace();
        if (peek() != wanted) {
            return false;
        }
        position++;
        return true;
    }

    private void skipSpace() {
        boolean inComment = false;
        for (; position < text.length(); position++) {
            char next = peek();
            inComment = next == ';' || (inComment && next != '\r' && next != '\n');
            if (!inComment && " \t\r\n".indexOf(next) < 0) {
                return;
            }
        }
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : '\0';
    }

    private MalformedMessageException expected(String what) {
        return new MalformedMessageException("Expected " + what + " at octet " + position + " of an H.248 message");
    }
}
