package java.lang;

import jref.internal.Natives;

/** A type at run time: its name and its place in the hierarchy, without reflection on members. */
public final class Class implements java.io.Serializable {
    // The machine makes every instance, and sets both fields.
    private String name;
    private int type;

    private Class() {}

    public static Class forName(String name) throws ClassNotFoundException {
        Class found = Natives.findClass(name);
        if (found == null) throw new ClassNotFoundException(name);
        return found;
    }

    public String getName() {
        return name.intern();
    }

    public String getSimpleName() {
        if (isArray()) return getComponentType().getSimpleName() + "[]";
        int start = name.lastIndexOf('$');
        while (start >= 0 && !Natives.hasClass(name.substring(0, start))) start = name.lastIndexOf('$', start - 1);
        if (start < 0) return name.substring(name.lastIndexOf('.') + 1);
        // A local or anonymous class has a number after the name of the class around it.
        do start++; while (start < name.length() && name.charAt(start) >= '0' && name.charAt(start) <= '9');
        return name.substring(start);
    }

    public String toString() {
        return isPrimitive() ? name : (isInterface() ? "interface " : "class ") + name;
    }

    public boolean isInterface() {
        return Natives.isInterface(this);
    }

    public boolean isPrimitive() {
        return Natives.isPrimitive(this);
    }

    public boolean isArray() {
        return getComponentType() != null;
    }

    public Class getComponentType() {
        return Natives.componentType(this);
    }

    public Class getSuperclass() {
        return Natives.superclass(this);
    }

    public boolean isInstance(Object object) {
        return object != null && Natives.widens(object.getClass(), this);
    }

    public boolean isAssignableFrom(Class other) {
        return Natives.widens(other, this);
    }

    public boolean desiredAssertionStatus() {
        return Natives.assertionsEnabled() && !name.startsWith("java.");
    }
}
