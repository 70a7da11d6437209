package amalgam.internal.format.reading;

import amalgam.error.AmalgamException;
import amalgam.internal.support.UserFiles;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML into a tree, within limits, and never loads anything from outside. */
public final class XmlTree extends DefaultHandler {
    private static final int MAX_DEPTH = 256;
    private static final int MAX_ELEMENTS = 1_000_000;
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    /** An element. An attribute with a namespace is called by that, a space and its name; a prefix, by "xmlns", a space and itself. */
    public record Element(String namespace, String name, List<String> attributes, List<Element> children, int line) {
        /** The name of the elements that stand for runs of text, whose attribute of this name holds it. */
        public static final String TEXT = "#text";

        /** Null if there is no such attribute. */
        public String get(String attribute) {
            for (int i = 0; i < attributes.size(); i += 2) {
                if (attributes.get(i).equals(attribute)) {
                    return attributes.get(i + 1);
                }
            }
            return null;
        }

        public String get(String attribute, String fallback) {
            return Objects.requireNonNullElse(get(attribute), fallback);
        }

        /** Its children of a name, in its own namespace. */
        public List<Element> all(String child) {
            return children.stream()
                    .filter(element -> element.name.equals(child) && element.namespace.equals(namespace))
                    .toList();
        }

        public String text() {
            return all(TEXT).stream().map(run -> run.get(TEXT)).collect(Collectors.joining());
        }
    }

    private final Deque<Element> open = new ArrayDeque<>(List.of(new Element("", "", List.of(), new ArrayList<>(), 0)));
    private final BiPredicate<Element, Element> taker;
    private final List<String> prefixes = new ArrayList<>();
    private Locator locator;
    private int count;

    private XmlTree(BiPredicate<Element, Element> taker) {
        this.taker = taker;
    }

    /** The root element. A document type may declare entities of its own, if it is allowed at all. */
    public static Element parse(byte[] bytes, boolean allowDoctype) {
        return parse(bytes, allowDoctype, (parent, child) -> false);
    }

    /** The same, but for the elements that {@code taker} takes. It is given each one's parent, and it without its children. */
    public static Element parse(byte[] bytes, boolean allowDoctype, BiPredicate<Element, Element> taker) {
        XmlTree tree = new XmlTree(taker);
        try (Reader text = text(bytes)) {
            parser(allowDoctype).parse(new InputSource(text), tree);
        } catch (SAXParseException e) {
            throw e.getMessage().contains("disallow-doctype-decl")
                    ? new AmalgamException("its XML has a DOCTYPE, which the format forbids; export it again", e)
                    : SourceFile.damaged("line " + e.getLineNumber() + " is not well-formed XML ("
                            + e.getMessage().replaceAll("\\.$", "") + ")");
        } catch (SAXException | IOException e) {
            throw new AmalgamException("it is not XML (" + e.getMessage() + "); check the kind of file", e);
        }
        return tree.open.peek().children().get(0);
    }

    private static SAXParser parser(boolean allowDoctype) throws SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
        try {
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", !allowDoctype);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            // The defaults differ between releases of Java.
            parser.setProperty("jdk.xml.entityExpansionLimit", "64000");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "5000000");
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("Java's own parser has these features", e);
        }
    }

    /** Editors change the encoding and leave the declaration, so that only counts where the bytes do not tell. */
    private static Reader text(byte[] bytes) throws IOException {
        Charset charset = UserFiles.charset(bytes);
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        if (!charset.name().startsWith("UTF")
                && declared.find()
                && Charset.isSupported(declared.group(1))
                && !Charset.forName(declared.group(1)).name().startsWith("UTF")) {
            charset = Charset.forName(declared.group(1));
        }
        PushbackReader text =
                new PushbackReader(new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset)));
        int first = text.read();
        while (first == '\uFEFF' || Character.isWhitespace(first)) {
            first = text.read();
        }
        text.unread(first);
        return text;
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
        locator = newLocator;
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) {
        prefixes.addAll(List.of("xmlns " + prefix, namespace));
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes given) {
        if (open.size() > MAX_DEPTH) {
            throw SourceFile.tooMany("levels of nested XML", MAX_DEPTH);
        }
        List<String> attributes = new ArrayList<>(2 * given.getLength());
        for (int i = 0; i < given.getLength(); i++) {
            attributes.add(
                    given.getURI(i).isEmpty() ? given.getLocalName(i) : given.getURI(i) + " " + given.getLocalName(i));
            attributes.add(given.getValue(i));
        }
        attributes.addAll(prefixes);
        prefixes.clear();
        Element element = new Element(namespace, name, attributes, new ArrayList<>(), locator.getLineNumber());
        open.push(taker.test(open.peek(), element) ? element : add(element));
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        open.pop();
    }

    /** Only style sheets have text that an importer needs. */
    @Override
    public void characters(char[] text, int start, int length) {
        if ("style".equals(open.peek().name())) {
            add(new Element(
                    open.peek().namespace(),
                    Element.TEXT,
                    List.of(Element.TEXT, new String(text, start, length)),
                    List.of(),
                    0));
        }
    }

    @Override
    public void skippedEntity(String name) {
        throw new AmalgamException("it takes " + SourceFile.quoted("&" + name + ";")
                + " from outside the file, and that is never loaded; save it as one plain file");
    }

    private Element add(Element element) {
        count++;
        if (count > MAX_ELEMENTS) {
            throw SourceFile.tooMany("XML elements", MAX_ELEMENTS);
        }
        open.peek().children().add(element);
        return element;
    }
}
