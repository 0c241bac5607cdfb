package org.winrate.app.packaging;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** One lambda of each kind. {@link LambdaDesugarerTest} runs them as javac wrote them and as rewritten. */
@SuppressWarnings("UnnecessaryLambda")
public final class LambdaSamples implements Supplier<Map<String, Object>> {
    private final Map<String, Object> results = new LinkedHashMap<>();

    private record Score(long wins, double rate) {
        private DoubleSupplier product() {
            return () -> wins * rate;
        }
    }

    private interface Named {
        String name();

        default Supplier<String> greeting() {
            return () -> "to " + name();
        }
    }

    @Override
    public Map<String, Object> get() {
        captures(3_000_000_000L, 0.25, 'c', new int[] {7});
        references();
        conversions();
        identities();
        return results;
    }

    private void captures(long wide, double fraction, char letter, int[] array) {
        BiFunction<String, Long, String> mixed = (text, more) -> text + (wide + more) + fraction + letter + array[0];
        results.put("values of one and two slots", mixed.apply("a", 2L));
        IntSupplier ofThis = () -> results.size();
        results.put("this", ofThis.getAsInt());
        results.put("in a nested class", new Score(4, 0.5).product().getAsDouble());
        Named named = () -> "B";
        results.put("in an interface", named.greeting().get());
        Function<String, Supplier<String>> curried = outer -> () -> outer + wide;
        results.put("in a lambda", curried.apply("d").get());
    }

    private void references() {
        BiFunction<Long, Double, Score> constructor = Score::new;
        results.put("a private constructor", constructor.apply(5L, 0.1).toString());
        Function<Score, DoubleSupplier> privateMethod = Score::product;
        results.put("a private method", privateMethod.apply(new Score(3, 3)).getAsDouble());
        Supplier<String> bound = " e "::strip;
        results.put("a bound receiver", bound.get());
        ToIntFunction<ArrayList<String>> inherited = List::size;
        results.put("an interface's method", inherited.applyAsInt(new ArrayList<>(List.of("f"))));
        Function<String, List<String>> ofInterface = List::of;
        results.put("an interface's static method", ofInterface.apply("g"));
        IntFunction<String[]> array = String[]::new;
        results.put("an array", array.apply(6).length);
    }

    private void conversions() {
        IntToDoubleFunction widened = Math::sqrt;
        results.put("int to double", widened.applyAsDouble(2));
        ToLongFunction<String> widenedResult = String::length;
        results.put("int to long", widenedResult.applyAsLong("four"));
        ToDoubleFunction<Long> unboxed = Math::cbrt;
        results.put("Long to double", unboxed.applyAsDouble(Long.MAX_VALUE));
        ToDoubleFunction<Float> inexact = Math::cbrt;
        results.put("Float to double", inexact.applyAsDouble(0.1f));
        ToDoubleFunction<Character> letter = Math::sqrt;
        results.put("Character to double", letter.applyAsDouble('d'));
        Function<String, Number> boxed = Long::parseLong;
        results.put("long to Number", boxed.apply("12"));
        Function<String, Boolean> flag = String::isEmpty;
        results.put("boolean to Boolean", flag.apply(""));
        LongSupplier generic = Optional.of(8)::orElseThrow;
        results.put("an erased result to long", generic.getAsLong());
        List<Object> added = new ArrayList<>();
        LongConsumer dropped = added::add;
        dropped.accept(9);
        AtomicLong counter = new AtomicLong();
        Consumer<AtomicLong> droppedWide = AtomicLong::incrementAndGet;
        droppedWide.accept(counter);
        results.put("a result of two slots that is dropped", counter.get());
        results.put("a result that is dropped", added);
    }

    private void identities() {
        results.put("one instance if nothing is captured", List.of(constant()).contains(constant()));
        Supplier<String> serializable = (Supplier<String> & Serializable) () -> "h";
        results.put("serializable", serializable instanceof Serializable);
    }

    public static IntSupplier constant() {
        return () -> 1;
    }
}
