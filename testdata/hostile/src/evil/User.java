package evil;

public class User {
  public int use(Target target) {
    Target.attack("</script><img src=x onerror=pwned()>" + Target.ATTACK);
    return target.__proto__ + target.constructor + target.toString + target.hasOwnProperty;
  }
}
