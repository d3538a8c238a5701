package io.tombolo.api;

/** The addition or removal of an undirected edge. Ids are as in an {@link Edge}. */
public record Update(boolean adds, String source, String target) {
    public Update {
        Ids.check(source);
        Ids.check(target);
    }

    public static Update add(String source, String target) {
        return new Update(true, source, target);
    }

    public static Update remove(String source, String target) {
        return new Update(false, source, target);
    }
}
