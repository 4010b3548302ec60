//! options: tag=todo tag=author: tag=sees:Looks at;apiNote:a:Good to know: tag=draft:X:Draft json=on
/**
 * A class.
 * @apiNote Kept.
 * @todo Secret plans.
 * @draft Secret too.
 * @author Secret name
 * @sees all
 * @other thing
 */
public class TagTitles {}
//! all #class-description dt => Good to know | Looks at | other
//! lacks :containsOwn(Secret)
