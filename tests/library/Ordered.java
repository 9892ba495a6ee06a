import java.util.*;

class Ordered extends Cases {
    public static void main(String[] args) { new Ordered().runAll(); }

    static Map filled(Map map) {
        String[] words = {"pear", "fig", "apple", "kiwi", "date", "fig", "lime"};
        for (int i = 0; i < words.length; i++) map.put(words[i], new Integer(i));
        return map;
    }

    /** Random changes, and a digest of what the map says after each. */
    static Object churn(Map map) {
        Random random = new Random(7);
        int digest = 0;
        for (int i = 0; i < 150; i++) {
            Integer key = new Integer(random.nextInt(20));
            Object answer = i % 3 == 0 ? map.remove(key) : i % 5 == 0 ? map.get(key) : map.put(key, "v" + i);
            digest = 31 * digest + ("" + answer + map.size()).hashCode();
        }
        return digest + " " + map;
    }

    Object run(int number) throws Exception {
        TreeMap tree = (TreeMap) filled(new TreeMap());
        TreeSet set = new TreeSet(tree.keySet());
        Map linked = filled(new LinkedHashMap());
        BitSet bits = new BitSet(), others = new BitSet(200);
        bits.set(3, 70);
        bits.clear(5, 66);
        others.set(4);
        others.flip(130);
        Iterator i = tree.subMap("b", "l").keySet().iterator();
        switch (number) {
            case 0: return tree + " " + tree.firstKey() + tree.lastKey() + tree.values() + tree.hashCode() + tree.equals(linked);
            case 1: return "" + tree.headMap("fig") + tree.tailMap("fig") + tree.subMap("b", "l").tailMap("e").lastKey();
            case 2: return tree.lowerKey("fig") + " " + tree.floorKey("fig") + tree.ceilingKey("g") + tree.higherKey("pear");
            case 3: return tree.headMap("fig").put("fig", "");
            case 4: return tree.subMap("z", "a");
            case 5: return tree.headMap("fig").tailMap("fig");
            case 6: return tree.headMap("fig").headMap("g");
            case 7: return tree.headMap("apple").firstKey();
            case 8: return new TreeMap().get(null);
            case 9: return new TreeMap().put(new Object(), "");
            case 10: i.next(); i.remove(); return i.next() + " " + i.next() + i.hasNext() + tree;
            case 11: tree.remove("pear"); return i.next();
            case 12: tree.subMap("b", "l").clear(); return tree;
            case 13: ((Map) tree.clone()).clear(); return tree.keySet().remove("fig") + " " + tree;
            case 14: return new TreeMap((SortedMap) filled(new TreeMap(Collections.reverseOrder()))).headMap("fig");
            case 15: return churn(new TreeMap());
            case 16: set.headSet("g").add("b"); return set.pollFirst() + " " + set.pollLast() + set.clone() + set.add("fig");
            case 17: return set.floor("e") + " " + ((TreeSet) set.headSet("fig")).higher("date") + set.subSet("d", "g").last();
            case 18: return linked + " " + linked.keySet() + linked.values() + linked.containsValue(new Integer(5));
            case 19: return churn(new LinkedHashMap());
            case 20: return churn(new LinkedHashMap(4, 1, true) {
                protected boolean removeEldestEntry(Map.Entry eldest) { return size() > 5; }
            });
            case 21: for (i = linked.keySet().iterator(); i.hasNext(); ) linked.remove(i.next()); return linked;
            case 22: i = linked.values().iterator(); i.next(); i.remove(); return ((HashMap) linked).clone();
            case 23: return new LinkedHashSet(Arrays.asList(new String[] {"z", null, "a", "z"})).clone();
            case 24: return "" + Collections.unmodifiableMap(tree) + Collections.unmodifiableSet(set).equals(set);
            case 25: return ((Map.Entry) Collections.unmodifiableMap(tree).entrySet().iterator().next()).setValue("");
            case 26: return Collections.unmodifiableCollection(set).remove("none") + "";
            case 27: Collections.unmodifiableMap(tree).clear(); return tree;
            case 28: return bits + " " + bits.length() + " " + bits.cardinality() + " " + bits.hashCode() + bits.nextClearBit(66);
            case 29: bits.xor(others); return bits + " " + bits.intersects(others) + bits.equals(bits.clone());
            case 30: bits.or(others); others.and(bits); bits.andNot(others); return "" + bits + others + new BitSet(0);
            case 31: return "" + bits.get(-1);
            case 32: bits.set(4, 2); return bits;
            default: return end();
        }
    }
}
