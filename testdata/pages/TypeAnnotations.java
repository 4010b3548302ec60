import java.lang.annotation.*;
import java.util.Map;

public class TypeAnnotations<T> {
  @Documented @Target({ElementType.TYPE_USE, ElementType.METHOD}) public @interface N {}

  public void annotated(@N TypeAnnotations<T> this, int a) {}
  //! has h3 > code => public void annotated(@TypeAnnotations.N TypeAnnotations<T> this, int a)
  //! has dt => annotated(int)
  public void plain(TypeAnnotations<T> this) {}
  //! has h3 > code => public void plain()
  public Map.@N Entry<String, String> first() { return null; }
  //! has h3 > code => public Map.@TypeAnnotations.N Entry<String, String> first()
  public @N Plain.Inner outer() { return null; }
  //! has h3 > code => public TypeAnnotations.@TypeAnnotations.N Plain.Inner outer()
  public Plain.@N Inner inner() { return null; }
  //! has h3 > code => public TypeAnnotations.Plain.@TypeAnnotations.N Inner inner()

  public static class Plain {
    public class Inner {}
  }

  public class Part {
    public Part(@N TypeAnnotations<T> TypeAnnotations.this) {}
    //! page: TypeAnnotations.Part.html
    //! has h3 > code => public Part(@TypeAnnotations.N TypeAnnotations<T> TypeAnnotations.this)
  }
}
