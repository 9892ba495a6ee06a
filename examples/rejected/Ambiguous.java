// Rejected: neither method is more specific than the other.
class Ambiguous {
    static void draw(Object shape, String label) {}
    static void draw(String name, Object style) {}
    static void all() { draw("circle", "red"); }
}
