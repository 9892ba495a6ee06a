import java.util.*;

class Lists extends Cases {
    public static void main(String[] args) { new Lists().runAll(); }

    Object run(int number) throws Exception {
        List list = number % 3 == 0 ? (List) new ArrayList() : number % 3 == 1 ? (List) new LinkedList() : new Vector();
        list.addAll(Arrays.asList(new String[] {"a", "b", null, "b"}));
        number /= 3; // each case runs on each kind of list
        switch (number) {
            case 0: return list + " " + list.size() + list.isEmpty() + list.hashCode() + list.contains(null) + list.indexOf("b") + list.lastIndexOf("b") + list.indexOf("z");
            case 1: list.add(1, "x"); list.add("y"); return list.set(0, "z") + " " + list.remove(2) + list.remove(null) + list.remove("q") + list.get(1) + list;
            case 2: return list.addAll(1, list) + " " + list + list.removeAll(Collections.singletonList("b")) + list + list.retainAll(list) + list.containsAll(list) + list.removeAll(list) + list;
            case 3: return list.equals(new ArrayList(list)) + " " + list.equals(new LinkedList(list)) + new Vector(list).equals(list) + list.equals(list.subList(0, 3)) + list.equals(new HashSet(list));
            case 4: return Arrays.toString(list.toArray()) + list.toArray(new String[0]).getClass().getName() + Arrays.toString(list.toArray(new String[] {"1", "2", "3", "4", "5", "6"}));
            case 5: list.add(list); String text = list.toString(); list.clear(); return text + list;
            case 6: return list.get(4);
            case 7: return list.get(-1);
            case 8: return list.set(4, "x");
            case 9: return list.remove(4);
            case 10: list.add(5, "x"); return list;
            case 11: return list.listIterator(5);
            case 12: for (Iterator i = list.iterator(); i.hasNext(); ) if ("b".equals(i.next())) i.remove(); return list;
            case 13: for (Iterator i = list.iterator(); i.hasNext(); ) list.add(i.next()); return list;
            case 14: list.iterator().remove(); return list;
            case 15: return list.listIterator(4).next();
            case 16: ListIterator at = list.listIterator(2); at.previous(); at.set("s"); at.add("t"); at.next(); at.remove(); at.previous(); at.remove(); return list + " " + at.nextIndex() + at.hasPrevious();
            case 17: List part = list.subList(1, 3); part.add("p"); part.set(0, "q"); part.subList(1, 2).clear(); return part + " " + list + (part instanceof RandomAccess);
            case 18: List stale = list.subList(1, 3); list.add("x"); return stale.toString();
            case 19: return list.subList(3, 2);
            case 20: return list.subList(0, 5);
            case 21: return list.subList(1, 2).get(1);
            case 22: list.remove(null); Collections.sort(list, Collections.reverseOrder()); Collections.swap(list, 0, 2); Collections.reverse(list); return list;
            case 23: for (int i = 0; i < 30; i++) list.add(i, new Integer(i)); Collections.shuffle(list, new Random(7)); return list;
            default: return end();
        }
    }
}
