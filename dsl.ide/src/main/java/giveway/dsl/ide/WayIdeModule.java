package giveway.dsl.ide;

/** Where the editor services depart from Xtext's defaults. */
public class WayIdeModule extends AbstractWayIdeModule {}
