class Numbers extends Cases {
    public static void main(String[] args) { new Numbers().runAll(); }

    static String views(Number n) {
        return n.byteValue() + " " + n.shortValue() + " " + n.intValue() + " " + n.longValue() + " " + n.floatValue() + " " + n.doubleValue() + "; ";
    }

    Object run(int number) throws Exception {
        switch (number) {
            case 0: return Integer.parseInt("-2147483648") + " " + Integer.parseInt("+12") + " " + Integer.parseInt("zZ", 36) + " " + Integer.parseInt("\u0664\uFF12") + " " + Long.parseLong("9223372036854775807");
            case 1: return "" + Integer.parseInt("2147483648");
            case 2: return "" + Integer.parseInt("");
            case 3: return "" + Integer.parseInt("-");
            case 4: return "" + Integer.parseInt(" 1");
            case 5: return "" + Integer.parseInt(null);
            case 6: return "" + Integer.parseInt("12", 2);
            case 7: return "" + Integer.parseInt("1", 37);
            case 8: return "" + Long.parseLong("-9223372036854775809");
            case 9: return "" + Long.parseLong(null);
            case 10: return "" + Long.parseLong("1", 1);
            case 11: return "" + Byte.parseByte("128");
            case 12: return Short.valueOf("-8001", 16);
            case 13: return Integer.decode("0x1F") + " " + Integer.decode("-#80000000") + " " + Long.decode("017") + " " + Byte.decode("0") + " " + Short.decode("+9");
            case 14: return Byte.decode("0xFF");
            case 15: return Integer.decode("0x-1");
            case 16: return Integer.decode("09");
            case 17: return Integer.toString(-255, 16) + " " + Integer.toString(5, 99) + " " + Long.toString(Long.MIN_VALUE, 36) + " " + Integer.toHexString(-1) + " " + Integer.toOctalString(8) + " " + Long.toBinaryString(0) + " " + Long.toOctalString(-1);
            case 18: return (Integer.valueOf(127) == Integer.valueOf("127")) + " " + (Integer.valueOf(128) == Integer.valueOf(128)) + (Long.valueOf(-128) == Long.valueOf(-128)) + (Character.valueOf('a') == Character.valueOf('a')) + (Byte.valueOf((byte) 1) == Byte.valueOf("1"));
            case 19: return new Long(-5L << 33).hashCode() + " " + new Double(1.5).hashCode() + " " + new Float(-0f).hashCode() + " " + Boolean.TRUE.hashCode() + " " + new Short((short) -3).hashCode() + " " + new Character('x').hashCode();
            case 20: return new Integer(1).equals(new Long(1)) + " " + new Double(0).equals(new Double(-0.0)) + new Float(Float.NaN).equals(new Float(0f / 0)) + new Byte("7").equals(new Byte((byte) 7));
            case 21: return new Integer(1).compareTo(new Integer(9)) + " " + new Short("1").compareTo(new Short("9")) + " " + Double.compare(-0.0, 0) + " " + Float.compare(Float.NaN, 1 / 0f) + " " + Boolean.FALSE.compareTo(Boolean.TRUE) + " " + new Character('a').compareTo(new Character('d'));
            case 22: return views(new Integer(70000)) + views(new Long(10000000200L)) + views(new Double(-1e20)) + views(new Float(300.7)) + views(new Byte((byte) -1)) + views(new Short((short) 257));
            case 23: return Integer.bitCount(-2) + " " + Integer.highestOneBit(100) + " " + Integer.highestOneBit(0) + " " + Long.lowestOneBit(96) + " " + Integer.numberOfLeadingZeros(1) + " " + Long.numberOfTrailingZeros(0) + " " + Integer.signum(-9);
            case 24: return Integer.reverse(6) + " " + Long.reverse(6) + " " + Integer.reverseBytes(0x01020384) + " " + Long.reverseBytes(258) + " " + Integer.rotateLeft(-2, 4) + " " + Long.rotateRight(1, 1);
            case 25: return Double.parseDouble(" 1.5e3d ") + " " + Double.parseDouble("-.5") + " " + Double.parseDouble("5.") + " " + Double.parseDouble("-Infinity") + " " + Double.valueOf("NaN") + " " + Float.parseFloat("1.00000017881393421514957253748434595763683319091796875001") + " " + new Double("1e999") + " " + Double.parseDouble("-0");
            case 26: return Double.parseDouble("0x1.8p1") + " " + Double.parseDouble("0X.1P-1070") + " " + Double.parseDouble("0x1.00000000000008000001p0") + " " + Float.parseFloat("0x1.000001p0f") + " " + Float.parseFloat("0x1p128") + " " + Double.parseDouble("0x1p-1075");
            case 27: return "" + Double.parseDouble("");
            case 28: return "" + Double.parseDouble(" 1e ");
            case 29: return "" + Double.parseDouble("1.2.3");
            case 30: return "" + Double.parseDouble("inf");
            case 31: return "" + Float.parseFloat("0x1");
            case 32: return "" + Double.parseDouble(".");
            case 33: return "" + Double.parseDouble(null);
            case 34: return Double.doubleToLongBits(0.0 / 0) + " " + Float.floatToIntBits(1f) + " " + Float.intBitsToFloat(1) + " " + Double.longBitsToDouble(1L << 62) + Double.isInfinite(1 / 0.0) + new Float(1).isNaN() + Double.isFinite(0.0 / 0);
            case 35: return Boolean.valueOf("TRUE") + " " + new Boolean("yes") + Boolean.parseBoolean(null) + (Boolean.valueOf(true) == Boolean.TRUE) + Boolean.toString(false) + Void.TYPE + Integer.TYPE + (Double.TYPE == double.class);
            case 36: return Math.abs(Integer.MIN_VALUE) + " " + Math.abs(-0.0) + " " + Math.abs(-2f) + " " + Math.abs(-3L) + " " + Math.max(-0.0, 0.0) + " " + Math.min(0f, -0f) + " " + Math.max(1, Double.NaN) + " " + Math.min(2L, 1) + " " + Math.min(1 / 0.0, 1 / 0.0) + " " + Math.signum(-0.0);
            case 37: return Math.round(0.49999999999999994) + " " + Math.round(-2.5) + " " + Math.round(2.5f) + " " + Math.round(0.49999997f) + " " + Math.round(Double.NaN) + " " + Math.round(1e30) + " " + Math.round(-1f / 0) + " " + Math.round(4503599627370497.0) + " " + Math.round(-1e-30);
            case 38: return Math.floor(-0.5) + " " + Math.ceil(-0.5) + " " + Math.rint(2.5) + " " + Math.sqrt(2) + " " + Math.pow(2, 10) + " " + Math.pow(1, Double.NaN) + " " + Math.cbrt(27) + " " + Math.hypot(3, 4) + " " + Math.IEEEremainder(5, 2) + " " + Math.toDegrees(1) + " " + Math.toRadians(33);
            case 39: return (float) Math.sin(1) + " " + (float) Math.cos(1) + " " + (float) Math.tan(1) + " " + (float) Math.exp(1) + " " + (float) Math.log(2) + " " + Math.log10(1000) + " " + (float) Math.atan2(1, -1) + " " + (float) Math.asin(.5) + " " + (float) Math.tanh(1);
            case 40: return Math.floorDiv(-7, 2) + " " + Math.floorMod(-7, 2) + " " + Math.floorMod(7L, -2L) + " " + Math.floorDiv(Integer.MIN_VALUE, -1) + " " + Math.addExact(1, 2) + " " + (Math.random() < 1);
            case 41: return "" + Math.multiplyExact(1 << 16, 1 << 15);
            default: return end();
        }
    }
}
