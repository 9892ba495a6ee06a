import java.io.*;

class Streams extends Cases {
    public static void main(String[] args) { new Streams().runAll(); }

    static class Countdown extends InputStream {
        int left = 4;
        public int read() { return left > 0 ? left-- : -1; }
    }

    Object run(int number) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StringWriter text = new StringWriter();
        byte[] data = {1, 2, -3, 4, 5}, buffer = new byte[4];
        char[] chars = new char[4];
        switch (number) {
            case 0: BufferedReader console = new BufferedReader(new InputStreamReader(System.in)); return (char) System.in.read() + console.readLine() + "|" + console.read() + console.readLine() + console.readLine() + System.in.read();
            case 1: BufferedReader lines = new BufferedReader(new StringReader("one\r\ntwo\rthree\n\nend"), 4); for (String line; (line = lines.readLine()) != null; ) text.write("[" + line + "]"); return text;
            case 2: Reader marked = new BufferedReader(new StringReader("abcdefgh"), 2); marked.read(); marked.mark(5); marked.skip(3); marked.reset(); return marked.read(chars) + new String(chars) + marked.ready();
            case 3: new BufferedReader(new StringReader("")).reset(); return "";
            case 4: Reader closed = new BufferedReader(new StringReader("x")); closed.close(); return "" + closed.read();
            case 5: Reader string = new StringReader("abcde"); string.skip(2); string.mark(0); string.read(); string.reset(); return string.read(chars, 1, 3) + new String(chars, 1, 3) + string.read() + string.read(chars);
            case 6: return "" + new StringReader("abc").read(chars, 3, 2);
            case 7: InputStreamReader decoded = new InputStreamReader(new ByteArrayInputStream("\u20AC\uD83D\uDE00".getBytes("UTF-8")), "UTF-8"); return decoded.getEncoding() + decoded.read(chars) + " " + (int) chars[0] + " " + (int) chars[2] + decoded.read();
            case 8: InputStream array = new ByteArrayInputStream(data, 1, 9); return array.read() + " " + array.read() + " " + array.available() + array.skip(1) + array.read(buffer) + buffer[0] + array.read(buffer);
            case 9: InputStream buffered = new BufferedInputStream(new ByteArrayInputStream(data), 2); buffered.read(); buffered.mark(4); buffered.read(buffer, 0, 3); buffered.reset(); return buffered.available() + " " + buffered.read(buffer) + buffer[3] + buffered.read();
            case 10: new BufferedInputStream(new Countdown()).reset(); return "";
            case 11: InputStream own = new Countdown(); return own.skip(1) + " " + own.read(buffer) + buffer[1] + own.read(buffer) + own.markSupported();
            case 12: return "" + new Countdown().read(buffer, 2, 3);
            case 13: OutputStream held = new BufferedOutputStream(bytes, 4); held.write(65); held.write(data, 0, 2); int before = bytes.size(); held.write(data); held.write(1); held.close(); return before + " " + bytes.toByteArray().length;
            case 14: PrintStream p = new PrintStream(bytes); p.print(1); p.print(2L); p.print('c'); p.print(.5f); p.println(.25); p.println(true); p.println(new char[] {'x'}); p.print((Object) null); p.println((String) null); p.append('a').append("b").write(33); return bytes.toString() + p.checkError();
            case 15: PrintStream shut = new PrintStream(bytes); shut.close(); shut.print("lost"); return shut.checkError() + " " + bytes.size();
            case 16: PrintStream loud = new PrintStream(bytes) { public void print(String s) { super.print(s + "!"); } }; loud.println("a"); loud.println(text); return bytes;
            case 17: PrintWriter w = new PrintWriter(text); w.print(1); w.print('c'); w.println(2.5); w.println(false); w.print((String) null); w.println(new char[] {'x'}); w.write("abc", 1, 1); w.close(); w.print("lost"); return text.getBuffer() + " " + w.checkError();
            case 18: PrintWriter lazy = new PrintWriter(System.out); lazy.println("second"); System.out.println("first"); lazy.flush(); new PrintWriter(System.out, true).println(3); return "";
            case 19: BufferedWriter out = new BufferedWriter(new OutputStreamWriter(bytes, "UTF-16"), 2); out.write("a\uD83D\uDE00"); out.newLine(); out.write('b'); out.close(); return bytes.size() + " " + bytes.toString("UTF-16").equals("a\uD83D\uDE00\nb");
            case 20: Writer done = new OutputStreamWriter(bytes); done.close(); done.write("x"); return "";
            case 21: System.out.write('o'); System.out.write(new byte[] {'k', '\n'}, 0, 2); System.out.println('\u20AC'); System.out.println(new char[] {'z'}); System.out.flush(); return "" + System.getProperty("line.separator").length() + System.getProperty("no.such", "none");
            default: return end();
        }
    }
}
