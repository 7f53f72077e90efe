package dev.propwright.it.bindings;

import static com.google.common.truth.Truth.assertThat;
import static dev.propwright.it.support.Checks.fails;
import static dev.propwright.it.support.Checks.warningsOf;

import dev.propwright.BindingMode;
import dev.propwright.DataContext;
import dev.propwright.PropertyBinding;
import dev.propwright.PropertyRef;
import dev.propwright.ValueConverter;
import dev.propwright.ValueOrigin;
import dev.propwright.annotations.DependencyProperty;
import dev.propwright.it.support.Log;
import dev.propwright.it.support.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BindingRulesTest {
    static final ValueConverter<Integer, String> AS_TEXT = new ValueConverter<>() {
        @Override
        public String convert(Integer value) {
            return String.valueOf(value);
        }

        @Override
        public Integer convertBack(String value) {
            return Integer.valueOf(value);
        }
    };

    private final Person source = new Person();
    private final Person target = new Person();

    static class Scale extends BindingRulesTest_ScaleBase implements ValueConverter<Integer, Integer> {
        @DependencyProperty
        int factor = 2;

        @Override
        public Integer convert(Integer value) {
            return value * factor;
        }
    }

    private void expect(int sourceAge, int targetAge) {
        assertThat(List.of(source.getAge(), target.getAge()))
                .containsExactly(sourceAge, targetAge)
                .inOrder();
    }

    @Test
    void aSetDoesNotBreakItButCloseClearAndANewBindingDo() {
        PropertyBinding binding = target.age().bind(source.age());
        assertThat(Person.AGE_PROPERTY.origin(target)).isEqualTo(ValueOrigin.LOCAL);
        target.setAge(1);
        source.setAge(2);
        expect(2, 2);
        binding.close();
        source.setAge(3);
        expect(3, 2);

        target.age().bind(source.age());
        binding.close();
        source.setAge(4);
        Person.AGE_PROPERTY.clear(target);
        source.setAge(5);
        expect(5, 7);

        target.age().bind(source.age());
        target.age().bind(new Person().age());
        source.setAge(6);
        expect(6, 7);
    }

    @Test
    void onlyAUsersWriteGoesBackAndItGoesCoerced() {
        target.setOldest(50);
        target.age().bind(source.age(), BindingMode.TWO_WAY);
        source.setAge(80);
        expect(80, 50);
        target.setOldest(40);
        Person.AGE_PROPERTY.set(target, 1, ValueOrigin.ANIMATION);
        expect(80, 1);
        target.setAge(99);
        expect(40, 1);
        Person.AGE_PROPERTY.clear(target, ValueOrigin.ANIMATION);
        source.setOldest(30);
        target.setAge(35);
        expect(30, 30);
    }

    @Test
    void theOtherModes() {
        PropertyBinding explicit = target.age().bind(source.age(), BindingMode.TWO_WAY_EXPLICIT);
        target.setAge(1);
        expect(7, 1);
        explicit.updateSource();
        expect(1, 1);

        PropertyBinding once = target.age().bind(source.age(), BindingMode.ONE_TIME);
        source.setAge(2);
        expect(2, 1);
        once.updateTarget();
        expect(2, 2);
        fails(IllegalStateException.class, once::updateSource, "Person.age");

        Person.VISITS_PROPERTY.of(target).bind(source.age(), BindingMode.ONE_WAY_TO_SOURCE);
        assertThat(source.getAge()).isEqualTo(0);
        target.setVisits(9);
        assertThat(source.getAge()).isEqualTo(9);
    }

    @Test
    void nullGivesTheDefaultWhereItCannotBeHeld() {
        target.setAge(1);
        target.age().bind(Person.PARTNER_PROPERTY.of(source).then(Person.AGE_PROPERTY));
        assertThat(target.getAge()).isEqualTo(7);
    }

    @Test
    void aRefusalShowsInErrorUntilTheNextGoodTransfer() throws Exception {
        PropertyBinding binding = target.age().bind(source.age().map(age -> 10 / (age - 5)));
        Log log = new Log();
        binding.error()
                .onChange(() -> log.add(binding.error()
                        .map(error -> error.getClass().getSimpleName())
                        .get()));
        List<String> warnings = warningsOf(() -> {
            source.setAge(5);
            source.setAge(4);
            expect(4, 5);
            source.setAge(6);
            return null;
        });
        log.expect("ArithmeticException", "RefusedValueException", "null");
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("Person.age");
    }

    @Test
    void aFailedWriteBackLeavesBothEnds() throws Exception {
        PropertyBinding binding = target.name().bind(source.age().convert(AS_TEXT), BindingMode.TWO_WAY);
        warningsOf(Executors.callable(() -> target.setName("x")));
        assertThat(binding.error().get()).isInstanceOf(NumberFormatException.class);
        assertThat(source.getAge() + target.getName()).isEqualTo("7x");
        target.setName("200");
        assertThat(target.getName()).isEqualTo("150");
        assertThat(binding.error().get()).isNull();
    }

    @Test
    void whatCannotBeWrittenIsRefusedAtBind() {
        fails(
                IllegalStateException.class,
                () -> Person.SECRET_PROPERTY.of(target).bind(source.age()),
                "Person.secret");
        fails(
                IllegalStateException.class,
                () -> target.age().bind(source.age().convert(new Scale()), BindingMode.TWO_WAY),
                "read-only");

        Person.SCORE_PROPERTY.of(target).bind(source.age().map(age -> age + 1));
        assertThat(target.getScore()).isEqualTo(8);
        Person.SCORE_PROPERTY.of(target).bind(source.age());
        target.setScore(3);
        assertThat(source.getAge()).isEqualTo(3);
    }

    @Test
    void aConvertersOwnPropertiesAreWatched() {
        Scale scale = new Scale();
        target.age().bind(source.age().convert(scale));
        scale.setFactor(3);
        expect(7, 21);
    }

    @Test
    void referencesCompose() {
        PropertyRef<String> partner =
                Person.PARTNER_PROPERTY.of(source).then(Person.NAME_PROPERTY).orElse("nobody");
        PropertyRef<String> adult =
                source.age().map(age -> age >= 18).convert(ValueConverter.choose("adult", "child", "?"));
        target.name().bind(PropertyRef.combine(partner, adult, (a, b) -> a + " " + b));
        assertThat(target.getName()).isEqualTo("nobody child");
        source.setPartner(new Person());
        source.getPartner().setName("two");
        source.setAge(30);
        assertThat(target.getName()).isEqualTo("two adult");
    }

    @Test
    void aConverterSeesNullAndAMappingDoesNot() {
        PropertyRef<Boolean> adult = Person.SCORE_PROPERTY.of(source).map(score -> score >= 18);
        assertThat(adult.get()).isNull();
        assertThat(adult.convert(ValueConverter.choose("adult", "child", "unknown"))
                        .get())
                .isEqualTo("unknown");
    }

    @Test
    void aDataContextIsInheritedInATreeOfOnesOwn() {
        Widget root = new Widget();
        Widget leaf = new Widget(root);
        target.age().bind(DataContext.of(leaf, Person.class).then(Person.AGE_PROPERTY));
        DataContext.set(root, source);
        source.setAge(30);
        expect(30, 30);
        leaf.moveTo(null);
        expect(30, 7);
    }

    @Test
    void aLongChainWorksInBothDirections() {
        List<Person> chain = Stream.generate(Person::new).limit(10_000).toList();
        for (int i = 1; i < chain.size(); i++) {
            chain.get(i).age().bind(chain.get(i - 1).age(), BindingMode.TWO_WAY);
        }
        chain.get(0).setAge(1);
        assertThat(chain.get(9_999).getAge()).isEqualTo(1);
        chain.get(9_999).setAge(2);
        assertThat(chain.stream().map(Person::getAge).distinct().toList()).containsExactly(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 100})
    void aCycleSettlesOrFailsClearly(int length) {
        List<PropertyRef<Integer>> ring = Stream.generate(() -> Person.SCORE_PROPERTY.of(new Person()))
                .limit(length)
                .toList();
        for (int i = 0; i < length; i++) {
            ring.get(i).bind(ring.get((i + 1) % length).map(score -> score < 0 ? score - 1 : score));
        }
        ring.get(0).set(5);
        assertThat(ring.get(1).get()).isEqualTo(5);
        fails(IllegalStateException.class, () -> ring.get(0).set(-1), "Person.score", "converge");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 100, 10_000})
    void aRingOfTwoWayBindingsSettles(int length) {
        List<PropertyRef<Integer>> ring =
                Stream.generate(() -> new Person().age()).limit(length).toList();
        List<PropertyBinding> bindings = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            bindings.add(ring.get(i).bind(ring.get((i + 1) % length), BindingMode.TWO_WAY));
        }
        for (int age : new int[] {5, 5, 200, 6}) {
            ring.get(age % length).set(age);
            assertThat(ring.stream().map(PropertyRef::get).distinct().toList()).containsExactly(Math.min(age, 150));
        }
        assertThat(bindings.stream()
                        .filter(binding -> binding.error().get() != null)
                        .toList())
                .isEmpty();
    }

    @Test
    void anEqualWriteStillGoesBack() {
        Person source = new Person();
        Person view = new Person();
        view.age().bind(source.age(), BindingMode.TWO_WAY);
        for (int time = 0; time < 2; time++) {
            view.setAge(7);
            assertThat(Person.AGE_PROPERTY.origin(source)).isEqualTo(ValueOrigin.LOCAL);
            Person.AGE_PROPERTY.clear(source);
        }
    }

    @net.jqwik.api.Property(seed = "3", tries = 200)
    void randomEditsToEndsAndLinksAgreeWithAModel(@ForAll long seed) {
        Random random = new Random(seed);
        List<Person> people = Stream.generate(Person::new).limit(3).toList();
        int[] ages = {7, 7, 7};
        Person root = new Person();
        Person view = new Person();
        view.setOldest(50);
        view.age().bind(Person.PARTNER_PROPERTY.of(root).then(Person.AGE_PROPERTY), BindingMode.TWO_WAY);
        int linked = -1;
        for (int step = 0; step < 50; step++) {
            int who = random.nextInt(3);
            int age = random.nextInt(8) * 10;
            int action = random.nextInt(4);
            if (action == 0) {
                linked = random.nextInt(4) - 1;
                root.setPartner(linked < 0 ? null : people.get(linked));
            } else if (action == 1) {
                people.get(who).setAge(age);
                ages[who] = age;
            } else {
                view.setAge(age);
                if (linked >= 0) {
                    ages[linked] = Math.min(age, 50);
                }
            }
            assertThat(people.stream().mapToInt(Person::getAge).toArray()).isEqualTo(ages);
            assertThat(view.getAge()).isEqualTo(linked < 0 ? 7 : Math.min(ages[linked], 50));
        }
    }
}
