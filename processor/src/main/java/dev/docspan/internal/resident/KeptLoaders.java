package dev.docspan.internal.resident;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;
import javax.management.StandardMBean;
import org.jspecify.annotations.Nullable;

/// Class loaders by name, for the whole JVM.
///
/// The loaders of two compiles share no class of DocSpan's, so a static field will not do. An MBean
/// server is a registry that all of them can reach. What is put there is made of the JDK's classes
/// alone, and holds the loader softly, so the JVM may drop one that lies unused.
final class KeptLoaders {
  private KeptLoaders() {}

  static @Nullable ClassLoader get(String name) throws JMException {
    MBeanServer server = server();
    ObjectName bean = bean(name);
    return server.isRegistered(bean)
        ? (ClassLoader) ((Reference<?>) server.getAttribute(bean, "Value")).get()
        : null;
  }

  static void put(String name, ClassLoader loader) throws JMException {
    MBeanServer server = server();
    ObjectName bean = bean(name);
    if (server.isRegistered(bean)) {
      server.unregisterMBean(bean);
    }
    server.registerMBean(
        new StandardMBean(Map.entry(name, new SoftReference<>(loader)), Map.Entry.class), bean);
  }

  private static ObjectName bean(String name) throws JMException {
    return new ObjectName("dev.docspan", "classes", ObjectName.quote(name));
  }

  /// The JVM's oldest server. To start the platform's would take ten times as long as an empty one.
  private static MBeanServer server() {
    List<MBeanServer> servers = MBeanServerFactory.findMBeanServer(null);
    return servers.isEmpty() ? MBeanServerFactory.createMBeanServer() : servers.get(0);
  }
}
