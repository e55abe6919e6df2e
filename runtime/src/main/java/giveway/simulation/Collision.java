package giveway.simulation;

import giveway.scenario.Robot;

/** The first time at which two robots' footprints were seen to overlap. */
public record Collision(Robot first, Robot second, double time) {}
