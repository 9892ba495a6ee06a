package jref.internal;

import jref.internal.Regex.Step;

/**
 * Reads characters, classes, groups, alternatives, `^`, `$`, and greedy or reluctant repetition. Any other
 * pattern, well formed or not, ends the run as undecided.
 */
final class RegexParser {
    private static final String LINE_ENDS = "\n\n\r\r\205\205\u2028\u2029";

    private final String source;
    private int at;
    /** With the whole match, which is group 0. */
    int groups = 1;

    RegexParser(String source) { this.source = source; }

    /** A part of a pattern, from its first step to its last. */
    private static final class Part {
        final Step first;
        Step last;
        boolean mayBeEmpty;

        Part(Step only, boolean mayBeEmpty) {
            first = last = only;
            this.mayBeEmpty = mayBeEmpty;
        }

        Part then(Part other) {
            last.next = other.first;
            last = other.last;
            mayBeEmpty &= other.mayBeEmpty;
            return this;
        }
    }

    private static final class Empty extends Step {
        boolean matches(Regex run, int at) { return next.matches(run, at); }
    }

    /** From `min` to `max` characters, each in one of some ranges or else in none. */
    private static final class Characters extends Step {
        private final char[] ranges;
        private final boolean isNegated;
        int min = 1, max = 1;
        boolean isGreedy = true;

        Characters(String ranges, boolean isNegated) {
            this.ranges = ranges.toCharArray();
            this.isNegated = isNegated;
        }

        boolean takes(char[] text, int at) {
            if (at >= text.length) return false;
            for (int i = 0; i < ranges.length; i += 2) if (text[at] >= ranges[i] && text[at] <= ranges[i + 1]) return !isNegated;
            return isNegated;
        }

        boolean matches(Regex run, int at) {
            int count = 0;
            for (; count < max && takes(run.text, at + count); count++) {
                if (!isGreedy && count >= min && next.matches(run, at + count)) return true;
            }
            for (int least = isGreedy ? min : Math.max(min, count); count >= least; count--) {
                if (next.matches(run, at + count)) return true;
            }
            return false;
        }
    }

    /** The start or the end of a group. */
    private static final class Bound extends Step {
        private final int index;

        Bound(int index) { this.index = index; }

        boolean matches(Regex run, int at) {
            int old = run.bounds[index];
            run.bounds[index] = at;
            if (next.matches(run, at)) return true;
            run.bounds[index] = old;
            return false;
        }
    }

    /** The repetition of a group that cannot be empty. */
    private static final class Loop extends Step {
        private final Step body;
        int min, max, rounds;
        boolean isGreedy;

        Loop(Part group) {
            body = group.first;
            group.last.next = new Step() {
                boolean matches(Regex run, int at) { return after(rounds, run, at); }
            };
        }

        boolean matches(Regex run, int at) { return after(0, run, at); }

        private boolean after(int done, Regex run, int at) {
            int old = rounds;
            boolean found = !isGreedy && done >= min && next.matches(run, at);
            rounds = done + 1;
            found = found || done < max && body.matches(run, at) || isGreedy && done >= min && next.matches(run, at);
            rounds = old;
            return found;
        }
    }

    private boolean sees(String any) { return at < source.length() && any.indexOf(source.charAt(at)) >= 0; }

    private boolean takes(String text) {
        boolean found = source.startsWith(text, at);
        if (found) at += text.length();
        return found;
    }

    private char next() {
        if (at == source.length()) throw Regex.undecided();
        return source.charAt(at++);
    }

    Step pattern(Step end) {
        Part whole = alternatives();
        if (at < source.length()) throw Regex.undecided();
        whole.last.next = end;
        return whole.first;
    }

    private Part alternatives() {
        final Part left = new Part(new Empty(), true);
        while (at < source.length() && !sees("|)")) left.then(repeated(atom()));
        if (!takes("|")) return left;
        final Part right = alternatives();
        Step choice = new Step() {
            boolean matches(Regex run, int at) { return left.first.matches(run, at) || right.first.matches(run, at); }
        };
        Part either = new Part(choice, left.mayBeEmpty || right.mayBeEmpty);
        either.last = left.last.next = right.last.next = new Empty();
        return either;
    }

    private Part atom() {
        if (takes("(")) return group();
        if (sees("^$")) return new Part(anchor(next() == '^'), true);
        if (sees("*+?{")) throw Regex.undecided();
        if (takes("[")) return new Part(characterClass(), false);
        if (takes(".")) return new Part(new Characters(LINE_ENDS, true), false);
        boolean isNegated = source.startsWith("\\", at) && at + 1 < source.length() && "DSW".indexOf(source.charAt(at + 1)) >= 0;
        return new Part(new Characters(isNegated ? named(Character.toLowerCase(source.charAt((at += 2) - 1))) : ranges(), isNegated), false);
    }

    private Part group() {
        int number = takes("?:") ? 0 : groups++;
        Part inner = alternatives();
        if (!takes(")")) throw Regex.undecided();
        return number == 0 ? inner : new Part(new Bound(2 * number), true).then(inner).then(new Part(new Bound(2 * number + 1), true));
    }

    private static Step anchor(final boolean isStart) {
        return new Step() {
            boolean matches(Regex run, int at) { return (isStart ? at == 0 : isAtEnd(run.text, at)) && next.matches(run, at); }
        };
    }

    /** At the end, or before a last line terminator. */
    private static boolean isAtEnd(char[] text, int at) {
        if (at + 2 == text.length) return text[at] == '\r' && text[at + 1] == '\n';
        if (at + 1 != text.length) return at == text.length;
        return LINE_ENDS.indexOf(text[at]) >= 0 && !(text[at] == '\n' && at > 0 && text[at - 1] == '\r');
    }

    private Step characterClass() {
        boolean isNegated = takes("^");
        String all = "";
        do {
            if (sees("[") || source.startsWith("&&", at)) throw Regex.undecided();
            String range = ranges();
            if (sees("-") && !source.startsWith("-]", at)) {
                at++;
                String end = sees("[") ? "" : ranges();
                if (!isSingle(range) || !isSingle(end) || range.charAt(0) > end.charAt(0)) throw Regex.undecided();
                range = range.substring(1) + end.substring(1);
            }
            all += range;
        } while (!takes("]"));
        return new Characters(all, isNegated);
    }

    private static boolean isSingle(String ranges) { return ranges.length() == 2 && ranges.charAt(0) == ranges.charAt(1); }

    /** A character or an escape, as the first and last of each range. */
    private String ranges() {
        boolean isEscape = takes("\\");
        char c = next();
        return isEscape && c < 128 && Character.isLetterOrDigit(c) ? named(c) : "" + c + c;
    }

    private static String named(char letter) {
        switch (letter) {
            case 'd': return "09";
            case 's': return "  \t\r";
            case 'w': return "azAZ09__";
            case 't': return "\t\t";
            case 'n': return "\n\n";
            case 'r': return "\r\r";
            case 'f': return "\f\f";
            default: throw Regex.undecided();
        }
    }

    private int number() {
        int start = at;
        while (Regex.digit(source, at) >= 0) at++;
        if (at == start || at > start + 9) throw Regex.undecided();
        return Integer.parseInt(source.substring(start, at));
    }

    private Part repeated(Part part) {
        if (!sees("*+?{")) return part;
        char mark = next();
        int min = mark == '{' ? number() : mark == '+' ? 1 : 0, max = mark == '?' ? 1 : Integer.MAX_VALUE;
        if (mark == '{') max = !takes(",") ? min : sees("}") ? max : number();
        if (mark == '{' && !takes("}") || min > max || part.mayBeEmpty && max > 1) throw Regex.undecided();
        boolean isGreedy = !takes("?");
        if (part.first instanceof Characters) {
            Characters characters = (Characters) part.first;
            characters.min = min;
            characters.max = max;
            characters.isGreedy = isGreedy;
            return new Part(characters, min == 0);
        }
        Loop loop = new Loop(part);
        loop.min = min;
        loop.max = max;
        loop.isGreedy = isGreedy;
        return new Part(loop, min == 0 || part.mayBeEmpty);
    }
}
