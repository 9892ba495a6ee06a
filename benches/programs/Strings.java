import java.util.HashMap;

/** Concatenation, buffers, searching, and strings as the keys of a map. */
public class Strings {
    public static void main(String[] args) {
        HashMap counts = new HashMap();
        int vowels = 0, found = 0;
        for (int round = 0; round < 60; round++) {
            StringBuffer buffer = new StringBuffer();
            for (int i = 0; i < 2000; i++) buffer.append("word" + i * round % 500).append(' ');
            String text = buffer.toString();
            for (int i = 0; i < text.length(); i++) {
                if (text.charAt(i) == 'o') vowels++;
            }
            for (int from = 0, to; (to = text.indexOf(' ', from)) >= 0; from = to + 1) {
                String word = text.substring(from, to);
                int[] count = (int[]) counts.get(word);
                if (count == null) counts.put(word, count = new int[1]);
                count[0]++;
                if (word.endsWith("42")) found++;
            }
        }
        System.out.println(counts.size() + " " + vowels + " " + found);
    }
}
