import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.StatePair;
import dk.brics.automaton.Transition;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures dk.brics.automaton: Brics MOST_RUNS REPEAT_MILLISECONDS. Each line of standard input is a machine: its size,
 * its start, the number of accepting states, those states, and three numbers an arrow.
 */
public class Brics {
  static Automaton minimal(int[] line) {
    State[] states = new State[line[0]];
    Arrays.setAll(states, state -> new State());
    int at = 3;
    for (; at < 3 + line[2]; at++) states[line[at]].setAccept(true);
    List<StatePair> epsilons = new ArrayList<>();
    for (; at < line.length; at += 3) {
      if (line[at + 1] < 0) epsilons.add(new StatePair(states[line[at]], states[line[at + 2]]));
      else states[line[at]].addTransition(new Transition((char) line[at + 1], states[line[at + 2]]));
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states[line[1]]);
    automaton.setDeterministic(false);
    if (!epsilons.isEmpty()) automaton.addEpsilons(epsilons);
    automaton.minimize();
    return automaton;
  }

  static String toJson(Automaton automaton) {
    Map<State, Integer> numbers = new HashMap<>();
    for (State state : automaton.getStates()) numbers.put(state, numbers.size());
    List<Integer> accepting = new ArrayList<>();
    List<Integer> arrows = new ArrayList<>();
    numbers.forEach((state, number) -> {
      if (state.isAccept()) accepting.add(number);
      for (Transition arrow : state.getTransitions()) {
        for (int symbol = arrow.getMin(); symbol <= arrow.getMax(); symbol++) {
          arrows.addAll(List.of(number, symbol, numbers.get(arrow.getDest())));
        }
      }
    });
    int start = numbers.get(automaton.getInitialState());
    return "{\"size\":" + numbers.size() + ",\"start\":" + start + ",\"accepting\":" + accepting + ",\"arrows\":" + arrows + "}";
  }

  public static void main(String[] limits) {
    List<int[]> machines = new BufferedReader(new InputStreamReader(System.in)).lines()
        .map(line -> Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray())
        .toList();
    List<Double> milliseconds = new ArrayList<>();
    List<Automaton> results;
    double spent = 0;
    do {
      long begun = System.nanoTime();
      results = machines.stream().map(Brics::minimal).toList();
      double taken = (System.nanoTime() - begun) / 1e6;
      milliseconds.add(taken);
      spent += taken;
    } while (milliseconds.size() < Integer.parseInt(limits[0]) && spent <= Integer.parseInt(limits[1]));
    System.out.println("{\"milliseconds\":" + milliseconds + ",\"results\":" + results.stream().map(Brics::toJson).toList() + "}");
  }
}
