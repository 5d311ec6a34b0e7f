package io.tillhouse.bench.floor;

import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.ApplicationPath;
/** Puts the floor at the root of its WAR. */
@ApplicationPath("/")
public class FloorApi extends Application {}
