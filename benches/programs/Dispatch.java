/** Virtual and interface calls whose receivers keep changing class, with double arithmetic. */
public class Dispatch {
    interface Shape {
        double area();
    }

    abstract static class Polygon implements Shape {
        abstract int sides();
    }

    static class Circle implements Shape {
        double radius;
        Circle(double radius) { this.radius = radius; }
        public double area() { return 3.14159 * radius * radius; }
    }

    static class Rectangle extends Polygon {
        double width, height;
        Rectangle(double width, double height) { this.width = width; this.height = height; }
        public double area() { return width * height; }
        int sides() { return 4; }
    }

    static class Triangle extends Rectangle {
        Triangle(double width, double height) { super(width, height); }
        public double area() { return super.area() / 2; }
        int sides() { return 3; }
    }

    public static void main(String[] args) {
        Shape[] shapes = new Shape[999];
        for (int i = 0; i < shapes.length; i += 3) {
            shapes[i] = new Circle(i);
            shapes[i + 1] = new Rectangle(i, 2);
            shapes[i + 2] = new Triangle(i, 3);
        }
        double area = 0;
        int sides = 0;
        for (int round = 0; round < 4000; round++) {
            for (int i = 0; i < shapes.length; i++) {
                area += shapes[i].area();
                if (shapes[i] instanceof Polygon) sides += ((Polygon) shapes[i]).sides();
            }
        }
        System.out.println((long) area + " " + sides);
    }
}
