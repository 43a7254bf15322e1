package org.openmgcf.media.h248;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a message: indented in the long form, and without spare white space in the compact one. */
final class H248Writer {
    private final StringBuilder text = new StringBuilder();
    private final TextForm form;

    private H248Writer(TextForm form) {
        this.form = form;
    }

    static String write(H248Message message, TextForm form) {
        var writer = new H248Writer(form);
        writer.text.append(Token.MEGACO.in(form) + "/" + message.version() + " " + message.mid() + "\n");
        for (Descriptor part : withError(message.transactions().stream().map(H248Writer::tree), message.error())) {
            writer.write(part, 0);
            writer.breakLine(0);
        }
        return writer.text.toString();
    }

    private static Descriptor tree(Transaction transaction) {
        if (transaction instanceof Transaction.Request request) {
            return node(
                    Token.TRANSACTION,
                    request.id(),
                    request.actions().stream().map(H248Writer::tree).toList());
        }
        if (transaction instanceof Transaction.Reply reply) {
            Stream<Descriptor> flag =
                    reply.immAckRequired() ? Stream.of(Descriptor.of(Token.IMM_ACK_REQUIRED)) : Stream.empty();
            return node(
                    Token.REPLY,
                    reply.id(),
                    withError(Stream.concat(flag, reply.actions().stream().map(H248Writer::tree)), reply.error()));
        }
        if (transaction instanceof Transaction.Pending pending) {
            return node(Token.PENDING, pending.id(), List.of());
        }
        return node(
                Token.RESPONSE_ACK,
                "",
                ((Transaction.ResponseAck) transaction)
                        .ranges().stream().map(Descriptor::named).toList());
    }

    private static Descriptor tree(Action action) {
        Stream<Descriptor> commands = action.commands().stream()
                .map(command -> node(command.verb(), command.termination(), command.descriptors()));
        return node(Token.CONTEXT, action.context(), withError(commands, action.error()));
    }

    private static Descriptor node(Token token, Object value, List<Descriptor> children) {
        return new Descriptor(token.toString(), value.toString(), children);
    }

    private static List<Descriptor> withError(Stream<Descriptor> parts, Optional<ErrorDescriptor> error) {
        return Stream.concat(parts, error.map(ErrorDescriptor::toDescriptor).stream())
                .toList();
    }

    private void write(Descriptor descriptor, int depth) {
        text.append(Token.respell(descriptor.name(), form));
        if (descriptor.is(Token.LOCAL) || descriptor.is(Token.REMOTE)) {
            // SDP's lines start at the margin, and so does the brace after them.
            text.append(space() + "{\n" + descriptor.value().replace("}", "\\}") + "}");
            return;
        }
        if (!descriptor.value().isEmpty()) {
            boolean keyword = descriptor.token().filter(Token::takesToken).isPresent();
            text.append(
                    space() + "=" + space() + (keyword ? Token.respell(descriptor.value(), form) : descriptor.value()));
        }
        if (!descriptor.children().isEmpty()) {
            writeChildren(descriptor.children(), depth);
        } else if (descriptor.is(Token.AUDIT) || descriptor.is(Token.PENDING)) {
            text.append(space() + "{" + space() + "}");
        } else if (descriptor.is(Token.SIGNALS)) {
            // megaco refuses empty braces here in every version, and Wireshark needs white space after the bare
            // keyword.
            text.append(' ');
        }
    }

    private void writeChildren(List<Descriptor> children, int depth) {
        String separator = space() + "{";
        for (Descriptor child : children) {
            text.append(separator);
            breakLine(depth + 1);
            write(child, depth + 1);
            separator = ",";
        }
        breakLine(depth);
        text.append('}');
    }

    private String space() {
        return form == TextForm.LONG ? " " : "";
    }

    private void breakLine(int depth) {
        if (form == TextForm.LONG) {
            text.append('\n').append("  ".repeat(depth));
        }
    }
}
