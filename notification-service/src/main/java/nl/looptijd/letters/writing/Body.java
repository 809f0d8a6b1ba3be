package nl.looptijd.letters.writing;

import java.util.List;
import nl.looptijd.letters.document.Block;

/**
 * What a letter says. Its letterhead, address, references, salutation and closing are added.
 *
 * @param subject also the e-mail's subject
 * @param appendices what follows the closing, each part begun by a {@link Block.Appendix}
 */
public record Body(String subject, List<Block> blocks, List<Block> appendices) {

  public static Body of(String subject, List<Block> blocks) {
    return new Body(subject, blocks, List.of());
  }
}
