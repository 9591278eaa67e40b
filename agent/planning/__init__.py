"""Planning over facts and operators. It knows nothing of bodies or trees."""
