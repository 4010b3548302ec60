package people;

public class Sample {
  String name = new Person().getName();
}
