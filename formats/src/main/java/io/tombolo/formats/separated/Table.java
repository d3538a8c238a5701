package io.tombolo.formats.separated;

import io.tombolo.formats.Detection;
import io.tombolo.formats.Head;
import io.tombolo.formats.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A file's head once its header and columns are known.
 *
 * @param sample starts with the header, if there is one
 * @param weight a column, from 0, or {@link WeightColumn#ABSENT}
 */
public record Table(Sample sample, boolean hasHeader, Columns columns, int weight, Layout.Meaning meaning) {
    public Detection detection(String summary, List<String> doubts, ReadOptions options) throws IOException {
        Head head = sample.head();
        List<String> ofComments = Doubts.ofComments(sample);
        List<String> all = new ArrayList<>(doubts);
        all.addAll(ofComments);
        all.addAll(Doubts.ofEncoding(head));
        DecimalMark mark = weight == WeightColumn.ABSENT
                ? DecimalMark.UNKNOWN
                : DecimalMark.of(body(), weight, sample.delimiter());
        Layout.Rules rules = new Layout.Rules(
                mostFields(),
                ofComments.isEmpty() ? doubtedWidth() : 0,
                mark,
                head.hasByteOrderMark(),
                options.skipsBadRows());
        String first = sample.rows().isEmpty() ? "" : sample.first().text();
        Layout layout = new Layout(
                sample.delimiter(),
                columns.source(),
                columns.target(),
                weight,
                hasHeader ? sample.first().next() : head.start(),
                hasHeader ? first : "",
                meaning,
                rules);
        String words = head.file().describe() + summary + (mark == DecimalMark.COMMA ? " with decimal commas" : "");
        return new Detection(new TextInput(head.file(), layout), words, all, first);
    }

    private List<Row> body() {
        return hasHeader ? sample.rest() : sample.rows();
    }

    /**
     * A row wider than the header has a separator in a field. If all are, the header is short instead, which gets a note,
     * unless decimal commas may have cut the weights in two.
     */
    private int mostFields() {
        if (!hasHeader || sample.delimiter().isBlanks()) {
            return Layout.Rules.ANY_WIDTH;
        }
        int width = sample.first().width();
        boolean cutWeights = weight != WeightColumn.ABSENT && sample.delimiter().equals(Delimiter.COMMA);
        return sample.evenWidth() > width && !cutWeights ? Layout.Rules.ANY_WIDTH : width;
    }

    /** Among ids that are text, one further down may start with a comment mark, where no note would tell of its loss. */
    private int doubtedWidth() {
        for (Row row : body()) {
            if (!row.hasIntegers(0, 0)) {
                return sample.first().width();
            }
        }
        return 0;
    }
}
