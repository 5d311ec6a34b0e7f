package io.tillhouse.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** The API, at {@code /api/v1}. */
@ApplicationPath("v1")
public class Api extends Application {}
