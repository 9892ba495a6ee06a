/** Quicksort and merge sort of pseudo-random numbers, with long arithmetic. */
public class Sorting {
    static long state = 42;

    static int[] numbers(int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            state = state * 6364136223846793005L + 1442695040888963407L;
            numbers[i] = (int) (state >>> 40);
        }
        return numbers;
    }

    static void quicksort(int[] a, int low, int high) {
        if (low >= high) return;
        int pivot = a[(low + high) >>> 1], i = low, j = high;
        while (i <= j) {
            while (a[i] < pivot) i++;
            while (a[j] > pivot) j--;
            if (i <= j) {
                int held = a[i];
                a[i++] = a[j];
                a[j--] = held;
            }
        }
        quicksort(a, low, j);
        quicksort(a, i, high);
    }

    static void mergeSort(int[] a, int[] spare, int from, int to) {
        if (to - from < 2) return;
        int middle = (from + to) / 2;
        mergeSort(a, spare, from, middle);
        mergeSort(a, spare, middle, to);
        for (int i = from, j = middle, k = from; k < to; k++) {
            spare[k] = j == to || (i < middle && a[i] <= a[j]) ? a[i++] : a[j++];
        }
        for (int k = from; k < to; k++) a[k] = spare[k];
    }

    static long checksum(int[] a) {
        long sum = 0;
        for (int i = 0; i < a.length; i++) sum = sum * 31 + a[i];
        return sum;
    }

    public static void main(String[] args) {
        int[] first = numbers(400000), second = numbers(300000);
        quicksort(first, 0, first.length - 1);
        mergeSort(second, new int[second.length], 0, second.length);
        System.out.println(checksum(first) + " " + checksum(second));
    }
}
