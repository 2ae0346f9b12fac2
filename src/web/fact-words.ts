type Phrase = readonly [english: string, chinese: string];

/** Check → fact → what readers are told. */
export type FactWords = Partial<Record<string, Partial<Record<string, Phrase>>>>;

const NO_RECIPE: Phrase = ['No recipe was published.', '未公开生成方案。'];

/** A sentence for each fact that an outcome can name. It has to be true of every outcome that names it. */
export const FACT_WORDS: FactWords = {
  schema_valid: {
    missing: [
      'The manifest, which records how the article was made, is missing.',
      '记录文章生成过程的来源清单缺失。',
    ],
    unreadable: ['The manifest is not in a form that can be read.', '来源清单的内容无法解析。'],
    category: ['Its category is not one that this site has.', '它的栏目不是本站设有的栏目。'],
  },
  content_hash_match: {
    missing: ['The text that the manifest describes is missing.', '来源清单所描述的正文缺失。'],
    unreadable: [
      'In the place of the text is something that cannot be read as the text, such as a link to it.',
      '正文所在的位置不是可以读取的文件，例如只是一个链接。',
    ],
    withheld: [
      'The publisher does not publish the source of the text, so it was not checked.',
      '出版方没有公开正文的源文件，因此未作查验。',
    ],
  },
  assets_hash_match: {
    missing: [
      'An image or another file that the manifest lists is missing.',
      '来源清单列出的图片或其他文件有缺失。',
    ],
    unreadable: [
      'In the place of an image or another file is something that cannot be read as one, such as a link to it.',
      '有图片或其他文件所在的位置不是可以读取的文件，例如只是一个链接。',
    ],
    withheld: [
      'The publisher does not publish one of the other files, so that was not checked.',
      '有文件未被出版方公开，因此未作查验。',
    ],
  },
  layout_valid: {
    unreadable: [
      'A part of what the post says about its use of AI is not written as expected, and may have been left out.',
      '文章关于 AI 使用情况的说明有一部分写法不合要求，可能已被略去。',
    ],
  },
  skill_repo_public: {
    absent: NO_RECIPE,
    missing: [
      "When this was last checked, the recipe's repository was private or gone.",
      '上次检查时，生成方案所在的仓库已不公开或不存在。',
    ],
    unreadable: [
      "The recipe's address is not that of a repository which can be checked.",
      '生成方案的地址不是可以查验的仓库地址。',
    ],
  },
  skill_commit_exists: {
    absent: NO_RECIPE,
    missing: [
      'When this was last checked, the named version of the recipe was on no branch or tag.',
      '上次检查时，所注明的方案版本不在任何分支或标签中。',
    ],
  },
  skill_md_hash_match: {
    absent: NO_RECIPE,
    missing: [
      'That version of the recipe lacks the file that the manifest names.',
      '该版本的生成方案中没有来源清单所注明的文件。',
    ],
    unreadable: [
      "The recipe's file is named or stored in a way that cannot be checked.",
      '方案文件的路径或存放方式无法查验。',
    ],
    hidden: [
      "Your browser did not find the recipe's text. It may have been made private, or be gone: a browser cannot tell which.",
      '你的浏览器没有找到方案文本：它可能已不再公开，也可能已不存在，浏览器无法分辨。',
    ],
  },
  signature_valid: {
    absent: ['The manifest is not signed.', '来源清单没有签名。'],
    unreadable: [
      'The signature, or its key, is not in a form that proves anything.',
      '签名或其密钥的格式无效，不能证明任何事。',
    ],
  },
  github_oauth_match: {
    other: [
      "This version was submitted by another account than the named author's.",
      '提交当前版本的不是署名作者的账号。',
    ],
    edited: [
      'The publication holds the named author to answer for the article, and another account submitted this version.',
      '刊物认定署名作者为责任人，当前版本由另一个账号提交。',
    ],
    vouched: [
      "The publication's own record confirms who answers for the article.",
      '刊物自己的记录确认了本文的责任人。',
    ],
    signed: [
      'A receipt that the publication signed confirms who answers for the article.',
      '刊物签过名的回执确认了本文的责任人。',
    ],
    nobody: ['No account is named to answer for the article.', '没有注明为本文负责的账号。'],
    bot: [
      'The named author is a bot, which cannot answer for an article.',
      '署名作者是机器人账号，不能为文章负责。',
    ],
  },
  wallet_sig_valid: {
    absent: ['No wallet is named.', '没有注明钱包。'],
    missing: ["The wallet's name leads to no address.", '钱包的名称没有对应的地址。'],
    unreadable: [
      'The wallet signature is malformed, or names no wallet.',
      '钱包签名的格式有误，或没有注明钱包。',
    ],
    transferred: [
      'The wallet has changed hands since its signature was checked for the receipt.',
      '出具回执时钱包签名有效，此后钱包已经易主。',
    ],
  },
  agreement_hash_pinned: {
    absent: ['The manifest records no publishing agreement.', '来源清单没有接受发布协议的记录。'],
  },
  license_valid: {
    absent: ['The article does not say how it may be reused.', '文章没有说明可以如何转载和使用。'],
  },
  files_listed: {
    extras: [
      'The manifest hashes every file in the folder, apart from the notes that an export adds.',
      '除导出时附加的说明文件外，目录中的每个文件都已列入来源清单。',
    ],
    irregular: [
      "The article's folder has a link, or a file that is not the same on every system.",
      '文章目录中有链接，或有在不同系统上表现不一的文件。',
    ],
  },
  verifier_untouched: {
    unreadable: [
      'The file that ties the receipt to the manifest is damaged.',
      '用于对应回执与来源清单的文件已损坏。',
    ],
    swapped: [
      'The file that ties the receipt to the manifest, and names who submitted it, is not the one that this page was made for.',
      '用于对应回执与来源清单并注明提交者的文件，不是生成本页时的那一份。',
    ],
    unvouched: [
      'Nothing shows that this publication gave the receipt in this copy. Anyone can write one.',
      '无法表明这份副本中的回执出自本刊，任何人都可以写一份。',
    ],
  },
  key_registered: {
    absent: ['There is no signing key to look up.', '没有可供核对的签名密钥。'],
  },
  anchor_valid: {
    absent: ['The receipt has no timestamp.', '回执没有时间戳。'],
    missing: ['The timestamp that the receipt names is missing.', '回执所注明的时间戳文件缺失。'],
    unserved: ['The site does not serve the timestamp.', '网站没有提供时间戳文件。'],
    unreadable: ['The timestamp is damaged.', '时间戳已损坏。'],
    pending: [
      'The timestamp is of this manifest, and is not yet confirmed in Bitcoin.',
      '时间戳属于这份来源清单，但尚未得到比特币区块的确认。',
    ],
    refuted: [
      'The Bitcoin block that the timestamp names does not bear it out.',
      '时间戳所指的比特币区块不能印证它。',
    ],
  },
  aicpm_valid: {
    absent: ["No passage is marked as a model's.", '没有标为模型生成的段落。'],
    unreadable: [
      "The page's marking of a model's passages cannot be read.",
      '页面中对模型生成段落的标注无法解析。',
    ],
    empty: [
      'The page has a list for passages that a model provider signed, and it is empty.',
      '页面附有模型方签名段落的列表，但列表为空。',
    ],
    revoked: [
      'A passage was signed with a key that had been revoked.',
      '有段落是用已吊销的密钥签名的。',
    ],
    unpinned: [
      "Some passages are signed with a key that only the page itself says is a model provider's.",
      '部分段落的签名密钥只有页面自称属于模型提供方。',
    ],
    model: [
      'Some passages are signed as the work of another model than the manifest names.',
      '部分段落的签名显示，它们出自来源清单所注明之外的模型。',
    ],
  },
  provider_receipts_valid: {
    absent: ["There is no model provider's receipt.", '没有模型提供方的凭证。'],
    missing: [
      "A model provider's receipt that the manifest lists is missing.",
      '来源清单列出的模型提供方凭证缺失。',
    ],
    unreadable: [
      "A file that is named as a model provider's receipt cannot be read as one.",
      '有文件名为模型提供方的凭证，但无法按凭证解析。',
    ],
    revoked: [
      "A model provider's receipt was signed with a key that had been revoked.",
      '模型提供方的凭证是用已吊销的密钥签名的。',
    ],
    unpinned: [
      "A model provider's receipt is signed with a key that this publication does not know, so it was not verified.",
      '模型提供方凭证的签名密钥不为本刊所知，因此未经核实。',
    ],
  },
  skill_chain_valid: {
    absent: ["The recipe's own history is not attached.", '没有附上方案的流转记录。'],
    missing: [
      "The recipe's own history, which the manifest lists, is missing.",
      '来源清单列出的方案流转记录缺失。',
    ],
    unreadable: [
      "The recipe's own history is not in a form that can be read.",
      '方案的流转记录无法解析。',
    ],
  },
  ledger_valid: {
    absent: ['The article has no ledger.', '文章没有台账。'],
    missing: ['A file that the ledger covers is missing.', '台账所覆盖的文件有缺失。'],
    unserved: ['The site does not serve all of the ledger.', '网站没有提供完整的台账。'],
    unreadable: ['The ledger is damaged or incomplete.', '台账已损坏或不完整。'],
    revoked: [
      'The ledger is signed with a key that had been revoked.',
      '台账是用已吊销的密钥签名的。',
    ],
  },
  label_present: {
    absent: ['The page has no AI label.', '页面没有 AI 标识。'],
    unreadable: ['The page could not be searched for its AI label.', '无法在页面中查找 AI 标识。'],
  },
  resources_pinned: {
    absent: [
      'What this kind of article loads is not looked at.',
      '这类文章加载的内容不在检查范围内。',
    ],
  },
  attestation_valid: {
    absent: ['The receipt is not signed.', '回执没有签名。'],
    missing: [
      'When this site was built, the receipt had a signature. What is served now lacks it, or lacks the file that it signs.',
      '生成本站时，回执带有签名；现在提供的文件中缺少该签名，或缺少它所签的文件。',
    ],
    unreadable: [
      "The receipt's signature, or the file that it signs, is damaged.",
      '回执的签名或其所签的文件已损坏。',
    ],
    stranger: [
      "The signature on the receipt is not the publication's own.",
      '回执上的签名不是刊物自己的。',
    ],
    unplaced: [
      "The receipt's signature is sound. That it is the publication's own is not confirmed.",
      '回执的签名有效，但尚不能确认这是刊物自己的签名。',
    ],
  },
  transcript_match: {
    absent: [
      "There is no extract of the agent's log that can be checked.",
      '没有可供查验的智能体日志摘录。',
    ],
    uncompared: [
      "The extract of the agent's log could not be compared with the article.",
      '智能体日志的摘录未能与文章比对。',
    ],
  },
  page_match: {
    unshown: [
      'When this site was built, the source had text that the published page did not show. That can be a part which the site leaves out on purpose, or a change to either of them.',
      '生成本站时，源文件中有已发布页面没有显示的文字。这可能是网站有意不显示的部分，也可能是其中一方有过改动。',
    ],
    empty: [
      'The published page shows nothing of the source.',
      '已发布的页面没有显示源文件的任何内容。',
    ],
    missing: [
      'The site does not serve the published page, so that was not compared with the source.',
      '网站没有提供已发布的页面，因此未与源文件比对。',
    ],
  },
  site_record: {
    caveats: [
      'This site has the very same manifest, and lists its article with caveats.',
      '本站有完全相同的来源清单，并将该文章列为有保留。',
    ],
    unsettled: [
      'This site has the very same manifest, and could not finish its own check of that article.',
      '本站有完全相同的来源清单，但未能完成对该文章的查验。',
    ],
    unreceipted: [
      'This site has the very same manifest, and had no receipt for it when the site was built.',
      '本站有完全相同的来源清单，但生成本站时它还没有回执。',
    ],
    failing: [
      'This site has the very same manifest, and its own check of that article failed.',
      '本站有完全相同的来源清单，但该文章未通过本站的查验。',
    ],
    superseded: [
      'The publication signed this version, and this site has another one under its id.',
      '刊物为这个版本签过名，但本站在该编号下的是另一个版本。',
    ],
    other: [
      'This is not the version that this site has under its id. It may be an earlier or a later one, or an altered copy.',
      '这不是本站在该编号下的版本：它可能是较早或较晚的版本，也可能是被改动过的副本。',
    ],
    edited: [
      'This site has this very text. The record in this copy is of another version, as it is after an edit, so it was not checked.',
      '本站有完全相同的正文。这份副本中的记录属于另一个版本（文章修改之后就会如此），因此未作查验。',
    ],
    refused: [
      'This site has this very text, and its own check of that article failed. The record in this copy is of another version.',
      '本站有完全相同的正文，但该文章未通过本站的查验。这份副本中的记录属于另一个版本。',
    ],
    unlisted: [
      'The publication signed this version, but this site has no article with this id. It may have been taken down, or be published elsewhere.',
      '刊物为这个版本签过名，但本站没有使用这个编号的文章：它可能已被撤下，也可能发表在别处。',
    ],
    absent: ['This site has no article with this id.', '本站没有使用这个编号的文章。'],
  },
};
