import java.util.*;

class Maps extends Cases {
    public static void main(String[] args) { new Maps().runAll(); }

    static class View extends AbstractMap {
        final Map map;
        View(Map map) { this.map = map; }
        public Set entrySet() { return map.entrySet(); }
    }

    /** Keys that share buckets, which the JDK turns into trees, splits, and turns back. */
    static String crowd(int stride, int seed) {
        Random random = new Random(seed);
        Set set = new HashSet();
        long orders = 0;
        for (int step = 0; step < 400; step++) {
            Integer key = new Integer(random.nextInt(64) * stride);
            if (random.nextInt(400) > step) set.add(key);
            else if (step % 5 > 0) set.remove(key);
            else set.retainAll(without(set, key));
            if (step % 8 == 0) orders = 31 * orders + new ArrayList(set).hashCode();
        }
        return orders + " " + set;
    }

    static Set without(Set set, Object key) {
        Set rest = new HashSet(4096);
        rest.addAll(set);
        rest.remove(key);
        return rest;
    }

    /** Sixteen strings with one hash code. */
    static String collide() {
        Set set = new HashSet();
        for (int i = 0; i < 16; i++) set.add(Integer.toBinaryString(16 + i * 7 % 16).replace("0", "Aa").replace("1", "BB"));
        return set.toString();
    }

    Object run(int number) throws Exception {
        boolean old = number % 2 == 1;
        Map map = old ? (Map) new Hashtable() : new HashMap();
        for (int i = 0; i < 14; i++) map.put("k" + i * 37, new Integer(i));
        number /= 2; // each case runs on each kind of map
        switch (number) {
            case 0: return map + " " + map.hashCode() + " " + map.keySet() + map.values();
            case 1: return map.put("k0", "new") + " " + map.get("k0") + map.get("none") + map.remove("k37") + map.remove("k37") + map.size() + map.containsKey("k74") + map.containsValue("new");
            case 2: return map.put(null, null) + " " + map.containsKey(null) + map;
            case 3: return new HashMap(map) + " " + new Hashtable(map) + new HashSet(map.keySet()) + map.equals(new HashMap(map)) + new Hashtable(map).equals(map) + map.entrySet().equals(new HashMap(map).entrySet());
            case 4: for (Iterator i = map.values().iterator(); i.hasNext(); ) if (((Integer) i.next()).intValue() % 3 > 0) i.remove(); return map;
            case 5: Map.Entry entry = (Map.Entry) map.entrySet().iterator().next(); return entry.setValue("v") + " " + entry + entry.hashCode() + map.entrySet().contains(entry) + map.entrySet().remove(entry) + map.keySet().remove("k74") + map.size();
            case 6: for (Iterator i = map.keySet().iterator(); i.hasNext(); ) map.remove(i.next()); return map;
            case 7: map.keySet().iterator().remove(); return map;
            case 8: map.keySet().retainAll(Arrays.asList(new String[] {"k0"})); map.put("self", map); return map.toString();
            case 9: map.clear(); return map + " " + map.keySet().iterator().next();
            case 10: return old ? ((Hashtable) map).clone() : ((HashMap) map).clone();
            case 11: return old ? Collections.list(((Dictionary) map).keys()) + " " + Collections.list(((Hashtable) map).elements()) : ((HashMap) map).getOrDefault("none", "default");
            case 12: return old ? (Map) new Hashtable(1, 0) : new HashMap(-1);
            case 13: Map small = old ? (Map) new Hashtable(0, 2f) : new HashMap(1, 2f); small.put("x", "y"); small.putAll(map); return small;
            case 14: Set set = new HashSet(old ? 64 : 2); set.addAll(map.values()); return set.add(null) + " " + set.add(null) + set.remove(new Integer(3)) + set.hashCode() + set + ((HashSet) set).clone() + set.removeAll(map.values()) + set;
            case 15: Map view = new View(map); return view.get("k37") + " " + view.remove("k37") + view.containsKey("k37") + view.containsValue(new Integer(2)) + view.equals(map) + view.keySet();
            case 16: return crowd(old ? 64 : 1 << 10, old ? 1 : 2);
            case 17: return old ? collide() : crowd(16, 3);
            default: return end();
        }
    }
}
