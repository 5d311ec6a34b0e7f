package io.tillhouse.bench.floor;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Serves the floor's resource at the root of its WAR. */
@ApplicationPath("/")
public class FloorApi extends Application {}
