package giveway.dsl;

/** Sets the language up outside Eclipse. */
public class WayStandaloneSetup extends WayStandaloneSetupGenerated {}
