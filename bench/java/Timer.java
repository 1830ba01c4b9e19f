import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.TimeZone;

/** Takes a file that lists payloads, and class names. Prints the median nanoseconds for each work and class, as JSON. */
public final class Timer {
    private static final int WARM_UP_ROUNDS = 40;
    private static final int ROUNDS = 60;
    private static final int RUNS_PER_ROUND = 20;

    /** Keeps the compiler from dropping the work. */
    static volatile Object sink;

    public static void main(String[] args) throws Exception {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        String text = new String(Files.readAllBytes(Paths.get(args[0])), StandardCharsets.UTF_8);
        String[] payloads = new Gson().fromJson(text, String[].class);
        // Parsing and writing of each payload, by each class.
        Runnable[][] works = new Runnable[payloads.length * 2][args.length - 1];
        for (int column = 0; column < args.length - 1; column++) {
            Class<?> type = Class.forName(args[column + 1]);
            Gson gson = type == Plain.class ? Plain.gson() : new Gson();
            for (int row = 0; row < payloads.length; row++) {
                String payload = payloads[row];
                Object model = gson.fromJson(payload, type);
                if (!gson.fromJson(gson.toJson(model), JsonElement.class).equals(gson.fromJson(payload, JsonElement.class))) {
                    throw new AssertionError(type + " does not write back payload " + row);
                }
                works[row * 2][column] = () -> sink = gson.fromJson(payload, type);
                works[row * 2 + 1][column] = () -> {
                    StringBuilder out = new StringBuilder(payload.length());
                    gson.toJson(model, out);
                    sink = out;
                };
            }
        }
        System.out.println(new Gson().toJson(medians(works)));
    }

    /** The works take turns, so that all meet the same noise, and none has the compiler to itself. */
    private static long[][] medians(Runnable[][] works) {
        long[][][] times = new long[works.length][works[0].length][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int row = 0; row < works.length; row++) {
                for (int column = 0; column < works[row].length; column++) times[row][column][Math.max(round, 0)] = time(works[row][column]);
            }
        }
        return Arrays.stream(times)
            .map(row -> Arrays.stream(row).mapToLong(each -> Arrays.stream(each).sorted().toArray()[ROUNDS / 2]).toArray())
            .toArray(long[][]::new);
    }

    private static long time(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int run = 0; run < RUNS_PER_ROUND; run++) work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / RUNS_PER_ROUND;
    }
}
