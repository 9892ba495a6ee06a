// Shows the fewest words to delete and insert that turn one sentence into another.
//
//     jref run --dialect j-- examples/j--/Diff.java -- "one sentence" "another sentence"

import java.lang.Math;
import java.lang.System;
import java.util.StringTokenizer;

abstract class Edit {
    protected String word;
    protected Edit next;

    Edit(String word, Edit next) {
        this.word = word;
        this.next = next;
    }

    abstract String marked();

    // j-- calls a method only with exactly its parameter types, and never widens: hence the casts.
    static Edit keep(String word, Edit next) { return (Edit) new Kept(word, next); }

    static Edit change(char sign, String word, Edit next) { return (Edit) new Changed(sign, word, next); }

    public String toString() {
        if (next == null) return marked();
        return marked() + " " + next;
    }
}

class Kept extends Edit {
    Kept(String word, Edit next) { super(word, next); }

    String marked() { return word; }
}

class Changed extends Edit {
    private char sign;

    Changed(char sign, String word, Edit next) {
        super(word, next);
        this.sign = sign;
    }

    String marked() { return "[" + sign + word + "]"; }
}

public class Diff {
    private String[] before, after;

    // common[i][j] is the length of the longest subsequence that before[i..] and after[j..] share.
    private int[][] common;

    Diff(String first, String second) {
        before = words(first);
        after = words(second);
        common = new int[before.length + 1][after.length + 1];
        int i = before.length;
        while (i-- > 0) {
            int j = after.length;
            while (j-- > 0) {
                if (matches(i, j)) common[i][j] = common[i + 1][j + 1] + 1;
                else common[i][j] = Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
    }

    private static String[] words(String sentence) {
        StringTokenizer tokens = new StringTokenizer(sentence);
        String[] words = new String[tokens.countTokens()];
        int last = -1;
        while (tokens.hasMoreTokens()) words[++last] = tokens.nextToken();
        return words;
    }

    private boolean matches(int i, int j) { return before[i].equals((Object) after[j]); }

    private Edit edits(int i, int j) {
        boolean hasBefore = before.length > i, hasAfter = after.length > j;
        if (!hasBefore && !hasAfter) return null;
        if (!hasAfter) return Edit.change('-', before[i], edits(i + 1, j));
        if (hasBefore && matches(i, j)) return Edit.keep(before[i], edits(i + 1, j + 1));
        if (hasBefore && common[i][j + 1] <= common[i + 1][j]) return Edit.change('-', before[i], edits(i + 1, j));
        return Edit.change('+', after[j], edits(i, j + 1));
    }

    public static void main(String[] args) {
        if (!(args.length == 2)) {
            args = new String[] {
                "a checker reads the program and prints its errors",
                "a good checker reads a program and explains its errors briefly",
            };
        }
        Diff diff = new Diff(args[0], args[1]);
        System.out.println((Object) diff.edits(0, 0));
        System.out.println(diff.common[0][0] + " words in common");
    }
}
