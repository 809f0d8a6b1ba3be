package nl.looptijd.letters.document;

import java.util.List;

/**
 * Who sends a document.
 *
 * @param contact the lines at the top of the first page
 * @param footer the line at the foot of every page
 */
public record Letterhead(String name, List<String> contact, String footer) {}
