import java.util.*;

class Patterns extends Cases {
    public static void main(String[] args) { new Patterns().runAll(); }

    static final String[] TEXTS = {"", " a, b,,c12 ,,", "abab-3.5\r\n"};
    static final String[] PATTERNS = {
        ",", "", "\\s+", "\\s*,\\s*", "[^a-c\\d]", "\\W", "\\.", ".", "^.|$", "(a|b)+", "(?:ab){2}.*\\s+", "(a)?b", ".+?,",
        "-?\\d+(\\.\\d*)?", "[],-]{1,2}", "((a)|b)*?-", "(?:(?:a|b){1,2}){2}", "\\w*",
    };

    Object run(int number) {
        if (number < PATTERNS.length) {
            String pattern = PATTERNS[number], all = pattern;
            for (int i = 0; i < TEXTS.length; i++) {
                String text = TEXTS[i];
                all += " " + text.matches(pattern) + Arrays.asList(text.split(pattern)) + text.split(pattern, -1).length
                        + Arrays.asList(text.split(pattern, 2)) + text.replaceAll(pattern, "<$0>") + text.replaceFirst(pattern, "\\$");
            }
            return all.replace('\r', 'R').replace('\n', 'N');
        }
        switch (number - PATTERNS.length) {
            case 0: return "Ada King, Alan Turing".replaceAll("(\\w+) (\\w+)(!)?", "$2$3 $10");
            case 1: return "a".replaceAll("a", "$1");
            case 2: return "a".replaceAll("a", "$x");
            case 3: return "a".replaceAll("a", "$");
            case 4: return "a".replaceAll("a", "\\");
            case 5: return "a".split(null);
            default: return end();
        }
    }
}
